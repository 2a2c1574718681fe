import packageFile from '../../package.json' with { type: 'json' };
import { FigconvertError, hasWarning } from '../diagnostics.ts';
import { type Invocation, parseArguments } from './arguments.ts';
import { Converter } from './converter.ts';
import { type Draft, makeDraft, type Order } from './draft.ts';
import { hasFailed, strictError } from './conversion.ts';
import { diagnosticOf, printDiagnostics } from './messages.ts';
import { Plan } from './outputs/plan.ts';
import { restoreArguments } from './paths.ts';
import { pathOrStream, singleConversion } from './single.ts';
import { writeOutput } from './streams.ts';

const SUCCESS = 0;
const FAILURE = 1;
/** A drawing of this size can fill the memory, and takes far longer than a worker does to start. */
const LARGE_INPUT_BYTES = 10_000_000;

export interface Launch {
  /** The path by which the command was run. */
  readonly ownPath: string;
  /** Tells this program from other versions. */
  readonly build: string;
}

/** Runs the command and gives its exit status. */
export async function main(args: readonly string[], { ownPath, build }: Launch): Promise<number> {
  try {
    const invocation = parseArguments(
      args.length > 0 ? restoreArguments(args) : ['--help'],
      process.env,
    );
    const { diagnostics, command } = invocation;
    printDiagnostics(diagnostics, command.quiet);
    if (command.strict && hasWarning(diagnostics)) throw strictError(undefined);

    const answer = await answerFor(invocation, ownPath);
    if (answer === undefined) {
      if (command.web || command.port !== undefined) return await serve(invocation);
      return await (command.info ? describe(invocation) : convert(invocation, build));
    }
    writeOutput(answer);
    return SUCCESS;
  } catch (error) {
    printDiagnostics([diagnosticOf(error)]);
    return FAILURE;
  }
}

/** What the command prints, where it is asked about itself. */
async function answerFor(
  { command, targets }: Invocation,
  ownPath: string,
): Promise<string | undefined> {
  if (command.version) return `figconvert ${packageFile.version}\n`;
  if (command.link) {
    const { linkCommand } = await import('./link.ts');
    return `${linkCommand(command.link, ownPath)}\n`;
  }
  if (command.completion) {
    const { completionScript } = await import('./completion.ts');
    return completionScript(command.completion);
  }
  if (!command.help) return undefined;

  const { generalHelp, languageHelp } = await import('./help.ts');
  const pages =
    targets.length > 0 ? targets.map(({ language }) => languageHelp(language)) : [generalHelp()];
  return (await Promise.all(pages)).join('\n');
}

async function serve({ command, files }: Invocation): Promise<number> {
  if (!command.web) throw new FigconvertError('--port needs --web');
  if (files.length > 0) {
    throw new FigconvertError('--web takes no files', { hint: 'drop them on the page' });
  }
  const { servePage } = await import('./serve-page.ts');
  await servePage(command.port);
  return SUCCESS;
}

async function describe({ command, reading, files }: Invocation): Promise<number> {
  const { describeDrawing } = await import('./info.ts');
  for (const [index, file] of (files.length > 0 ? files : ['-']).entries()) {
    const { text, diagnostics } = await describeDrawing(pathOrStream(file), reading);
    printDiagnostics(diagnostics, command.quiet);
    writeOutput(index > 0 ? `\n${text}` : text);
  }
  return SUCCESS;
}

async function convert(invocation: Invocation, build: string): Promise<number> {
  const { outDir, watch, report } = invocation.command;
  if (outDir !== undefined || watch || report === 'json') {
    const { runBatch } = await import('./batch/index.ts');
    return (await runBatch(invocation, build)) ? SUCCESS : FAILURE;
  }
  const conversion = await singleConversion(invocation);
  const converter = new Converter(new Plan([conversion]), draftAlone, build);
  const prepared = await converter.prepare(conversion);
  const outcome = await prepared.finish();
  converter.ledger.save();
  printDiagnostics(outcome.diagnostics, invocation.command.quiet);
  return hasFailed(outcome) ? FAILURE : SUCCESS;
}

/** A large drawing goes to a worker, so that someone is left to report its death. */
async function draftAlone(order: Order): Promise<Draft> {
  if (order.bytes.length < LARGE_INPUT_BYTES) return makeDraft(order);
  const { Pool } = await import('./workers/pool.ts');
  const pool = new Pool(1);
  return pool.draft(order).finally(() => pool.close());
}
