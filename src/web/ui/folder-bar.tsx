import { useMemo } from 'preact/hooks';
import { counted, hasError, hasWarning } from '../../diagnostics.ts';
import { withoutSuffix } from '../../file-names.ts';
import { commandLine } from '../command-line.ts';
import type { FolderResult, Order } from '../jobs.ts';
import { Runner } from '../runner.ts';
import { type Files, placesOf, type Workspace } from '../workspace.ts';
import { CommandLine, download } from './export.tsx';
import { Messages } from './messages.tsx';
import { useJob } from './use-job.ts';

/** More would keep the page busy for too long. Each drawing still shows its own. */
const MAX_MESSAGES = 200;

/** A worker of its own, so that drawings can be looked at meanwhile. */
const runner = new Runner();

interface FolderBarProps {
  readonly workspace: Workspace;
  readonly order: Order;
  readonly path: string;
  /** Of the drawing that is shown. A document may have several. */
  readonly pictureCount: number;
  readonly onPath: (path: string) => void;
}

export function FolderBar({ workspace, order, path, pictureCount, onPath }: FolderBarProps) {
  const { files, drawings, from } = workspace;
  const job = useJob('folder', runner);
  const places = useMemo(() => placesOf(workspace), [drawings]);
  const outDir = `${nameOfAll(places, files)}-${order.language}`;
  const needsFrom = from !== undefined && !order.arguments.some(({ key }) => key === 'from');
  const forAll = needsFrom ? [...order.arguments, { key: 'from', value: from }] : order.arguments;
  const given = [...forAll, { key: 'outDir', value: outDir }];
  const choices = useMemo(
    () =>
      drawings.map((drawing) => (
        <option key={drawing} value={drawing}>
          {drawing}
        </option>
      )),
    [drawings],
  );

  async function convertAll(): Promise<void> {
    const result = await job.start({ ...order, arguments: forAll, places, outDir }, files);
    if (result?.zip) download(result.zip);
  }

  // With --from, the batch also has the documents that are not listed here.
  const total = Math.max(drawings.length, job.done);
  const isRunning = job.status === 'running';
  return (
    <section class="folder" aria-label="Folder">
      {drawings.length === 1 ? (
        <span>{counted(pictureCount, 'picture')}</span>
      ) : (
        <label>
          {counted(drawings.length, 'drawing')}
          <select
            aria-label="Drawing"
            value={path}
            onChange={({ currentTarget }) => onPath(currentTarget.value)}
          >
            {choices}
          </select>
        </label>
      )}
      <div class="actions">
        {isRunning && <progress aria-label="Drawings done" value={job.done} max={total} />}
        {isRunning && (
          <span>
            {job.done} of {total}
          </span>
        )}
        <span role="status">
          {job.status === 'cancelled' && 'Cancelled.'}
          {job.status === 'idle' && job.result && summaryOf(job.result)}
        </span>
        <button type="button" onClick={isRunning ? job.cancel : () => void convertAll()}>
          {isRunning ? 'Cancel' : 'Download all as zip'}
        </button>
      </div>
      {job.failure && (
        <Messages diagnostics={[job.failure]} canShow={() => false} onShow={() => undefined} />
      )}
      <details open={job.result?.outcomes.some(({ diagnostics }) => hasError(diagnostics))}>
        <summary>{job.result ? 'Messages and command' : 'Command'} for all</summary>
        <CommandLine command={commandLine(order.language, given, places)} />
        {job.result && <Report result={job.result} onPath={onPath} />}
      </details>
    </section>
  );
}

function nameOfAll([place = '', ...others]: readonly string[], files: Files): string {
  if (others.length > 0) return 'drawings';
  return files.has(place) ? withoutSuffix(place) : place;
}

function summaryOf({ language, outcomes }: FolderResult): string {
  const converted = outcomes.filter(({ diagnostics }) => !hasError(diagnostics));
  const warned = converted.filter(({ diagnostics }) => hasWarning(diagnostics)).length;
  const failed = outcomes.length - converted.length;
  return [
    `${counted(converted.length, 'drawing')} converted to ${language}`,
    ...(warned > 0 ? [`${warned} with warnings`] : []),
    ...(failed > 0 ? [`${failed} failed`] : []),
  ].join(', ');
}

interface ReportProps extends Pick<FolderBarProps, 'onPath'> {
  readonly result: FolderResult;
}

function Report({ result: { outcomes }, onPath }: ReportProps) {
  const failuresFirst = outcomes.toSorted(
    (a, b) => Number(hasError(b.diagnostics)) - Number(hasError(a.diagnostics)),
  );
  const all = failuresFirst.flatMap(({ path, diagnostics }) =>
    diagnostics.map((diagnostic) => ({ file: path, ...diagnostic, drawing: path })),
  );
  return (
    <>
      <Messages
        diagnostics={all.slice(0, MAX_MESSAGES)}
        canShow={() => true}
        onShow={({ drawing }) => onPath(drawing)}
      />
      {all.length > MAX_MESSAGES && <p>{all.length - MAX_MESSAGES} more are not listed.</p>}
    </>
  );
}
