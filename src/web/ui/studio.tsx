import type { Ref } from 'preact';
import { useImperativeHandle, useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { driverNamed } from '../../../drivers/index.ts';
import { optionsFor } from '../../convert.ts';
import { itemAt } from '../../geometry/list.ts';
import type { Order } from '../jobs.ts';
import type { Runner } from '../runner.ts';
import { argumentsOf, type Settings } from '../settings.ts';
import { BLANK, type Files, freeName, type Workspace } from '../workspace.ts';
import { CodePane, type Tab } from './code-pane.tsx';
import { Depths } from './depths.tsx';
import type { Target } from './editor.tsx';
import { FolderBar } from './folder-bar.tsx';
import { Messages } from './messages.tsx';
import { OptionsPane } from './options-pane.tsx';
import { PicturePane } from './picture-pane.tsx';
import { Toolbar } from './toolbar.tsx';
import { useEdits } from './use-edits.ts';
import { useJob } from './use-job.ts';

interface StudioProps {
  readonly workspace: Workspace;
  readonly runner: Runner;
  readonly settings: Settings;
  readonly onSettings: (settings: Settings) => void;
  readonly status: Ref<StudioStatus>;
}

/** What matters when further files arrive. */
export interface StudioStatus {
  readonly path: string;
  readonly hasUnsavedEdits: boolean;
}

/** What is shown of which drawing. */
interface View {
  readonly path: string;
  readonly page: number;
  readonly hiddenDepths: readonly number[];
}

const viewOf = (path: string): View => ({ path, page: 1, hiddenDepths: [] });

export function Studio({ workspace, runner, settings, onSettings, status }: StudioProps) {
  const { files, drawings } = workspace;
  const [view, setView] = useState(viewOf(itemAt(drawings, 0)));
  const { path, page, hiddenDepths } = view;
  const { edits, edit, save } = useEdits();
  const isBlank = files.get(path) === BLANK && !edits.get(path)?.file.size;
  const [tab, setTab] = useState<Tab>(isBlank ? 'source' : 'output');
  const [target, setTarget] = useState<Target | undefined>(isBlank ? { line: 1 } : undefined);
  useImperativeHandle(status, () => ({
    path,
    hasUnsavedEdits: [...edits.values()].some(({ isSaved }) => !isSaved),
  }));

  const macroFile = freeName('macros.tex', files);
  const order = useMemo(() => {
    const edited = Array.from(edits, ([name, { file }]) => [name, file] as const);
    return orderOf(settings, new Map(edited), macroFile);
  }, [settings, edits, macroFile]);
  const hasDepths = 'depths' in optionsFor(driverNamed(settings.language));

  const job = useJob('drawing', runner);
  const convert = (): void => {
    const depths = { key: 'depths', value: `-${hiddenDepths.join()}` };
    const hides = hasDepths && hiddenDepths.length > 0;
    const given = hides ? [...order.arguments, depths] : order.arguments;
    void job.start({ ...order, arguments: given, path, page }, files);
  };
  useLayoutEffect(convert, [order, view, files]);

  const result = job.result?.path === path ? job.result : undefined;
  const pictureCount = result?.contents?.isDocument ? result.contents.pageCount : 1;
  const diagnostics = job.failure ? [job.failure] : (result?.diagnostics ?? []);
  const source = edits.get(path)?.source ?? result?.source;
  const showLine = (line: number, column?: number): void => {
    setTab('source');
    setTarget({ line, column });
  };
  const showDrawing = (drawing: string): void => {
    setView(viewOf(drawing));
    setTarget(undefined);
  };

  return (
    <main class="studio" aria-busy={job.status === 'running'}>
      {(drawings.length > 1 || pictureCount > 1) && (
        <FolderBar
          workspace={workspace}
          order={order}
          path={path}
          pictureCount={pictureCount}
          onPath={showDrawing}
        />
      )}
      <Toolbar
        path={path}
        settings={settings}
        onSettings={onSettings}
        output={result?.language === settings.language ? result.output : undefined}
        isCurrent={job.status === 'idle'}
      />
      <PicturePane
        key={path}
        result={result}
        status={job.status}
        isBlank={isBlank}
        onPage={(turned) => setView({ ...view, page: turned })}
        onCancel={job.cancel}
        onRetry={convert}
      >
        <Messages
          diagnostics={isBlank ? [] : diagnostics}
          canShow={({ file, line }) => file === path && line !== undefined && source !== undefined}
          onShow={({ line = 1, column }) => showLine(line, column)}
        />
      </PicturePane>
      <CodePane
        path={path}
        result={result}
        source={source}
        tab={tab}
        target={target}
        isBlank={isBlank}
        onTab={setTab}
        onEdit={(changed) => edit(path, changed)}
        onSave={(changed) => save(path, changed)}
      />
      <OptionsPane settings={settings} onSettings={onSettings} files={files} macroFile={macroFile}>
        {hasDepths && (
          <Depths
            depths={result?.contents?.depths}
            hidden={hiddenDepths}
            onHidden={(hidden) => setView({ ...view, hiddenDepths: hidden })}
            key={path}
          />
        )}
      </OptionsPane>
    </main>
  );
}

function orderOf({ language, entries, macros }: Settings, edited: Files, macroFile: string): Order {
  const driver = driverNamed(language);
  const given = argumentsOf(entries, driver);
  if (macros.trim() === '' || !('macros' in optionsFor(driver))) {
    return { language, arguments: given, typed: edited };
  }
  return {
    language,
    arguments: [...given, { key: 'macros', value: macroFile }],
    typed: new Map(edited).set(macroFile, new Blob([macros])),
  };
}
