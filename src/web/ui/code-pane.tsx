import { useMemo } from 'preact/hooks';
import type { DrawingResult, Output, SourceText } from '../jobs.ts';
import { Editor, type Target } from './editor.tsx';
import { CommandLine } from './export.tsx';
import { useObjectUrl } from './hooks.ts';
import { syntaxOf } from './syntax.ts';

const TABS = { output: 'Output', source: 'Source' };
const BYTES_PER_KILOBYTE = 1000;

export type Tab = keyof typeof TABS;

interface CodePaneProps {
  readonly path: string;
  readonly result: DrawingResult | undefined;
  readonly source: SourceText | undefined;
  readonly tab: Tab;
  readonly target: Target | undefined;
  readonly isBlank: boolean;
  readonly onTab: (tab: Tab) => void;
  readonly onEdit: (source: SourceText) => void;
  readonly onSave: (source: SourceText) => void;
}

export function CodePane(props: CodePaneProps) {
  const { path, result, source, tab, target, isBlank, onTab, onEdit, onSave } = props;
  const remarks = useMemo(
    () => (isBlank ? [] : result?.diagnostics.filter(({ file }) => file === path)),
    [result],
  );
  const panel = (name: Tab) =>
    ({
      id: name,
      class: 'panel',
      role: 'tabpanel',
      'aria-label': TABS[name],
      hidden: tab !== name,
    }) as const;
  return (
    <section class="pane code" aria-label="Code">
      <header>
        <Tabs tab={tab} onTab={onTab} />
        {tab === 'output' && result?.output && <OutputSummary output={result.output} />}
        {tab === 'source' && source && (
          <button type="button" class="small" onClick={() => onSave(source)}>
            Save the source
          </button>
        )}
      </header>
      <div {...panel('output')}>
        {result?.output && <OutputView output={result.output} />}
        {result && !result.output && <p class="empty">There is no output.</p>}
      </div>
      <div {...panel('source')}>
        {source && (
          <Editor
            key={path}
            label="Source"
            text={source.text}
            syntax={syntaxOf(path)}
            remarks={remarks}
            target={target}
            onChange={(text) => onEdit({ ...source, text })}
          />
        )}
        {result && !source && <p class="empty">This file is too long to edit here, or not text.</p>}
      </div>
      {result && <CommandLine command={result.command} />}
    </section>
  );
}

/** As is usual for tabs, only the chosen one is a tab stop, and the arrow keys lead to the other. */
function Tabs({ tab, onTab }: Pick<CodePaneProps, 'tab' | 'onTab'>) {
  const onKeyDown = (event: KeyboardEvent & { currentTarget: HTMLElement }): void => {
    if (event.key !== 'ArrowLeft' && event.key !== 'ArrowRight') return;
    event.currentTarget.querySelector<HTMLElement>('[aria-selected=false]')?.focus();
    onTab(tab === 'output' ? 'source' : 'output');
  };
  return (
    <div role="tablist" onKeyDown={onKeyDown}>
      {(Object.keys(TABS) as Tab[]).map((name) => (
        <button
          key={name}
          type="button"
          role="tab"
          aria-controls={name}
          aria-selected={name === tab}
          tabIndex={name === tab ? 0 : -1}
          onClick={() => onTab(name)}
        >
          {TABS[name]}
        </button>
      ))}
    </div>
  );
}

function OutputSummary({ output: { file, companions } }: { readonly output: Output }) {
  const kilobytes = (file.size / BYTES_PER_KILOBYTE).toLocaleString('en', {
    maximumSignificantDigits: 2,
  });
  const others = companions.length > 0 ? `, in a zip with ${companions.join(', ')}` : '';
  const summary = `${file.name}, ${kilobytes} kB${others}`;
  return (
    <span class="size" title={summary}>
      {summary}
    </span>
  );
}

function OutputView({ output: { file, text } }: { readonly output: Output }) {
  if (text !== undefined) return <Editor label="Output" text={text} syntax={syntaxOf(file.name)} />;
  if (file.type.startsWith('image/')) return <Bitmap file={file} />;
  return <p class="empty">{file.name} is ready to download.</p>;
}

function Bitmap({ file }: { readonly file: File }) {
  return (
    <div class="bitmap">
      <img src={useObjectUrl(file)} alt={file.name} />
    </div>
  );
}
