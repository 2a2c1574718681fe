import { useEffect, useRef, useState } from 'preact/hooks';
import type { Example } from '../examples.ts';
import { Runner } from '../runner.ts';
import { INITIAL_SETTINGS } from '../settings.ts';
import {
  areAttachments,
  besideDrawing,
  type Files,
  openWorkspace,
  type Workspace,
} from '../workspace.ts';
import { Choosers, Examples } from './choosers.tsx';
import { listenForFiles } from './intake.ts';
import { Studio, type StudioStatus } from './studio.tsx';
import { Welcome } from './welcome.tsx';

const runner = new Runner();

/** A new `id` tells the studio to start afresh. Adding a picture keeps it. */
interface Opened extends Workspace {
  readonly id: number;
}

export function App() {
  const [opened, setOpened] = useState<Opened>();
  const [settings, setSettings] = useState(INITIAL_SETTINGS);
  const [notice, setNotice] = useState('');
  const [isDragging, setDragging] = useState(false);
  const studio = useRef<StudioStatus>(null);

  async function take(files: Files): Promise<string> {
    if (files.size === 0) return 'There are no files in it.';
    const { path = '', hasUnsavedEdits } = studio.current ?? {};
    if (opened && (await areAttachments(files))) {
      const added = besideDrawing(files, path);
      setOpened({ ...opened, files: new Map([...opened.files, ...added]) });
      return `Added ${[...added.keys()].join(', ')}.`;
    }
    // Pictures may come before their drawing, too.
    const waiting = opened && (await areAttachments(opened.files)) ? opened.files : [];
    const workspace = await openWorkspace(new Map([...waiting, ...files]));
    if (!workspace) return 'There are no drawings in that folder.';
    if (hasUnsavedEdits && !confirm('Discard your changes to the source?')) return '';
    setOpened({ ...workspace, id: (opened?.id ?? 0) + 1 });
    return '';
  }

  function onFiles(files: Promise<Files>): void {
    setNotice('');
    files.then(take).then(setNotice, (error: unknown) => {
      setNotice(`That could not be read: ${String(error)}`);
    });
  }

  function onExample(example: Example): void {
    onFiles(
      example.load().then(({ default: text }) => new Map([[example.fileName, new Blob([text])]])),
    );
  }

  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    listenForFiles({ onFiles, onDragging: setDragging }, signal);
    const beforeLeaving = (event: Event): void => {
      if (studio.current?.hasUnsavedEdits) event.preventDefault();
    };
    addEventListener('beforeunload', beforeLeaving, { signal });
    runner.warmUp();
    return () => listening.abort();
  }, [opened]);

  return (
    <>
      <header class="masthead">
        <h1>
          <img src="icon.svg" alt="" width="26" height="26" />
          figconvert
        </h1>
        <p class="notice" role="status">
          {notice}
        </p>
        {opened && (
          <nav aria-label="Open">
            <Choosers onFiles={onFiles} labels={['Open…', 'Folder…']} />
            <Examples onExample={onExample} />
          </nav>
        )}
      </header>
      {opened ? (
        <Studio
          key={opened.id}
          workspace={opened}
          runner={runner}
          settings={settings}
          onSettings={setSettings}
          status={studio}
        />
      ) : (
        <Welcome onFiles={onFiles} onExample={onExample} />
      )}
      {isDragging && <div class="drop-veil">Drop to open</div>}
    </>
  );
}
