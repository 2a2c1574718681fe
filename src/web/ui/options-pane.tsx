import type { ComponentChildren } from 'preact';
import { useMemo } from 'preact/hooks';
import { driverNamed } from '../../../drivers/index.ts';
import { optionsFor } from '../../convert.ts';
import { argumentsOf, type Field, fieldsOf, type Settings, withEntry } from '../settings.ts';
import type { Files } from '../workspace.ts';
import { FILE_LIST, OptionField } from './field.tsx';

const FONT_OR_MACROS = /\.([ot]tf|tex|sty|cls|mp)$/i;

interface OptionsPaneProps {
  readonly settings: Settings;
  readonly onSettings: (settings: Settings) => void;
  readonly files: Files;
  /** The name that the macros have on the command line. */
  readonly macroFile: string;
  /** Controls that depend on the drawing. */
  readonly children: ComponentChildren;
}

export function OptionsPane({
  settings,
  onSettings,
  files,
  macroFile,
  children,
}: OptionsPaneProps) {
  const { language, entries, macros } = settings;
  const driver = driverNamed(language);
  const fields = fieldsOf(driver);
  const inUse = new Set(argumentsOf(entries, driver).map(({ key }) => key));
  const offeredFiles = useMemo(
    () => [...files.keys()].filter((path) => FONT_OR_MACROS.test(path)),
    [files],
  );

  const control = (field: Field) => (
    <OptionField
      key={field[0]}
      field={field}
      entry={entries[field[0]]}
      onEntry={(entry) =>
        onSettings({ ...settings, entries: withEntry(entries, field, entry, driver) })
      }
    />
  );
  const fold = (title: string, folded: readonly Field[]) => {
    const count = folded.filter(([key]) => inUse.has(key)).length;
    return (
      <details hidden={folded.length === 0}>
        <summary>
          {title} {count > 0 && <span class="badge">{count} set</span>}
        </summary>
        {folded.map(control)}
      </details>
    );
  };

  return (
    <section class="pane options" aria-label="Options">
      <header>
        <h3>Options</h3>
        {inUse.size > 0 && (
          <button
            type="button"
            class="small"
            onClick={() => onSettings({ ...settings, entries: {} })}
          >
            Reset
          </button>
        )}
      </header>
      <div class="fields">
        {fields.common.map(control)}
        {children}
        {'macros' in optionsFor(driver) && (
          <div class="field">
            <label for="macros">Your macros</label>
            <textarea
              id="macros"
              aria-describedby="about-macros"
              rows={3}
              value={macros}
              placeholder={String.raw`\newcommand{\R}{\mathbb{R}}`}
              autocapitalize="off"
              spellcheck={false}
              onInput={({ currentTarget }) =>
                onSettings({ ...settings, macros: currentTarget.value })
              }
            />
            <small id="about-macros">
              For TeX labels. The command reads them from {macroFile}.
            </small>
          </div>
        )}
        {fold(`More for ${language}`, fields.language)}
        {fold('More for every language', fields.drawing)}
        {fold('Reading the file', fields.reading)}
      </div>
      <datalist id={FILE_LIST}>
        {offeredFiles.map((path) => (
          <option key={path} value={path} />
        ))}
      </datalist>
    </section>
  );
}
