import { LIMITS } from '../limits.ts';
import { errorCode } from './system-errors.ts';

const PROGRAM_NAMES = process.platform === 'win32' ? ['gswin64c', 'gswin32c'] : ['gs'];
/** PostScript is a programming language, and a picture may loop for ever. */
const TIME_LIMIT_SECONDS = 20;

/** Runs it directly, with no shell. Undefined if it is not installed. */
export async function runGhostscript(
  args: string[],
  input: Uint8Array,
): Promise<Uint8Array | undefined> {
  const { spawnSync } = await import('node:child_process');
  for (const program of PROGRAM_NAMES) {
    const { error, status, stdout, stderr } = spawnSync(program, args, {
      input,
      timeout: TIME_LIMIT_SECONDS * 1000,
      killSignal: 'SIGKILL',
      maxBuffer: LIMITS.fileBytes.max,
      // GS_OPTIONS could lift -dSAFER.
      env: { ...process.env, GS_OPTIONS: '' },
    });
    if (errorCode(error) === 'ENOENT') continue;
    if (errorCode(error) === 'ETIMEDOUT') {
      throw new Error(`no result in ${TIME_LIMIT_SECONDS} seconds`);
    }
    if (status === 0) return stdout;
    throw new Error(
      /Error: [ -~]*/.exec(String(stderr))?.[0] ?? error?.message ?? 'it gave no reason',
    );
  }
  return undefined;
}
