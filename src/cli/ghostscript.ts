import { LIMITS } from '../limits.ts';
import { errorCode } from './system-errors.ts';

const PROGRAM_NAMES = process.platform === 'win32' ? ['gswin64c', 'gswin32c'] : ['gs'];
const MILLISECONDS_PER_SECOND = 1000;
/** Of a PDF that it cannot open, Ghostscript says this, writes a blank page, and ends with success. */
const NO_PAGES = 'No pages will be processed';
/** PostScript is a programming language, and a picture may loop for ever. */
export const GHOSTSCRIPT_SECONDS = { perDrawing: 20, perPicture: 1 } as const;

/** Ghostscript, with the time that one drawing may take of it. */
export class Ghostscript {
  private seconds: number = GHOSTSCRIPT_SECONDS.perDrawing;

  /** Runs it directly, with no shell. Undefined if it is not installed. */
  async run(args: string[], input: Uint8Array): Promise<Uint8Array | undefined> {
    const startedAt = Date.now();
    try {
      return await runWithin(this.seconds, args, input);
    } finally {
      const taken = (Date.now() - startedAt) / MILLISECONDS_PER_SECOND;
      this.seconds = Math.max(this.seconds - taken, 0) + GHOSTSCRIPT_SECONDS.perPicture;
    }
  }
}

async function runWithin(seconds: number, args: string[], input: Uint8Array) {
  const { spawnSync } = await import('node:child_process');
  for (const program of PROGRAM_NAMES) {
    const { error, status, stdout, stderr } = spawnSync(program, args, {
      input,
      timeout: Math.round(seconds * MILLISECONDS_PER_SECOND),
      killSignal: 'SIGKILL',
      maxBuffer: LIMITS.fileBytes.max,
      // GS_OPTIONS could lift -dSAFER.
      env: { ...process.env, GS_OPTIONS: '' },
    });
    if (errorCode(error) === 'ENOENT') continue;
    if (errorCode(error) === 'ETIMEDOUT') {
      const { perDrawing } = GHOSTSCRIPT_SECONDS;
      throw new Error(`no result within the limit of ${perDrawing} seconds for a drawing`);
    }
    if (String(stderr).includes(NO_PAGES)) {
      throw new Error('the PDF is damaged, or needs a password');
    }
    if (status === 0) return stdout;
    const reason = /Error: [ -~]*/.exec(String(stderr))?.[0] ?? error?.message;
    throw new Error(reason ?? 'it gave no reason');
  }
  return undefined;
}
