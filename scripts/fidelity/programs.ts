// Runs outside programs, without a shell, and says in one line why they failed.

import { execFile, execFileSync, type ExecFileException } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

const TIMEOUT_SECONDS = 120;
const MAX_OUTPUT_BYTES = 2 ** 29;
const TEX_ERROR = /^!.*/m;

/** In batch mode TeX and MetaPost report only to their logs. */
function firstTexError(folder: string): string | undefined {
  for (const name of fs.readdirSync(folder)) {
    if (!name.endsWith('.log')) continue;
    const error = TEX_ERROR.exec(fs.readFileSync(path.join(folder, name), 'latin1'));
    if (error) return error[0];
  }
  return undefined;
}

function lastLine(output: Buffer): string | undefined {
  const text = output.toString().trim();
  return text === '' ? undefined : text.slice(text.lastIndexOf('\n') + 1);
}

function describeExit(program: string, { code, signal }: ExecFileException): string {
  if (code === 'ENOENT') return `${program} is not installed`;
  return `${program} ended with ${signal ?? code ?? 'an error'}`;
}

/** Runs a program in `folder` and returns its standard output. */
export function run(
  folder: string,
  command: readonly string[],
  input?: Uint8Array,
): Promise<Buffer> {
  const [program = '', ...parameters] = command;
  const settings = {
    cwd: folder,
    timeout: TIMEOUT_SECONDS * 1000,
    maxBuffer: MAX_OUTPUT_BYTES,
    encoding: 'buffer',
  } as const;

  return new Promise((resolve, reject) => {
    const child = execFile(program, parameters, settings, (error, stdout, stderr) => {
      if (!error) {
        resolve(stdout);
      } else if (error.killed) {
        reject(new Error(`no answer in ${TIMEOUT_SECONDS} s`));
      } else {
        const report = firstTexError(folder) ?? lastLine(stderr) ?? lastLine(stdout);
        reject(new Error(report ?? describeExit(program, error)));
      }
    });
    // A program that ends without reading its input is judged by its exit status alone.
    child.stdin?.on('error', () => undefined).end(input);
  });
}

export function findProgram(program: string): string | undefined {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  return folders.map((folder) => path.resolve(folder, program)).find((file) => fs.existsSync(file));
}

export const isInstalled = (program: string): boolean => findProgram(program) !== undefined;

export function debianPackageFiles(name: string): string[] {
  try {
    return execFileSync('dpkg', ['-L', name], { encoding: 'utf8', stdio: 'pipe' }).split('\n');
  } catch (cause) {
    throw new Error(`the Debian package ${name} is not installed`, { cause });
  }
}
