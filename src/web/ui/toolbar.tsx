import { driverNamed, DRIVERS } from '../../../drivers/index.ts';
import { baseName } from '../../file-names.ts';
import type { Output } from '../jobs.ts';
import type { Settings } from '../settings.ts';
import { CopyButton, download } from './export.tsx';
import { asSentence } from './field.tsx';

interface ToolbarProps {
  readonly path: string;
  readonly settings: Settings;
  readonly onSettings: (settings: Settings) => void;
  readonly output: Output | undefined;
  /** False while the output is still that of earlier settings. */
  readonly isCurrent: boolean;
}

export function Toolbar({ path, settings, onSettings, output, isCurrent }: ToolbarProps) {
  const { language, entries } = settings;
  const { editable } = driverNamed(language).options;
  const ready = isCurrent ? output : undefined;
  return (
    <section class="toolbar" aria-label="Conversion">
      <h2 title={path}>{baseName(path)}</h2>
      <label>
        to
        <select
          aria-label="Language"
          value={language}
          onChange={({ currentTarget }) =>
            onSettings({ ...settings, language: currentTarget.value })
          }
        >
          {DRIVERS.map(({ names: [name], description }) => (
            <option key={name} value={name}>
              {name} – {description}
            </option>
          ))}
        </select>
      </label>
      {editable && (
        <label class="switch" title={asSentence(editable.help)}>
          <input
            type="checkbox"
            role="switch"
            checked={entries.editable === true}
            onChange={({ currentTarget: { checked } }) =>
              onSettings({ ...settings, entries: { ...entries, editable: checked || undefined } })
            }
          />
          Editable
        </label>
      )}
      <div class="actions">
        <CopyButton text={ready?.text} />
        <button
          type="button"
          class="primary"
          disabled={!ready}
          title={output?.download.name}
          onClick={() => ready && download(ready.download)}
        >
          Download
        </button>
      </div>
    </section>
  );
}
