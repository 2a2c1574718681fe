import { readdirSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, delimiter, dirname, join } from 'node:path';
import { FigconvertError } from '../diagnostics.ts';
import { isSameFile, statIfAny } from './files.ts';
import { attempt } from './system-errors.ts';

const OWN_NAME = 'figconvert';

/** Adds another name for the command beside it, and says what it did. It never replaces a file. */
export function linkCommand(name: string, ownPath: string): string {
  if (process.platform === 'win32') return addBatchFile(name);

  const link = join(dirname(ownPath), name);
  if (isSameFile(statIfAny(link), statIfAny(ownPath))) return `${link} is figconvert already`;
  if (readdirSync(dirname(link)).includes(name)) throw taken(link);
  attempt(`create ${link}`, () => {
    symlinkSync(basename(ownPath), link);
  });

  const found = findOnPath(name);
  if (found && realpathSync(found) === realpathSync(link)) return `${link} now runs figconvert`;
  const obstacle = found ? `${found} comes before it on the PATH` : 'its folder is not on the PATH';
  return `${link} now runs figconvert, but ${obstacle}`;
}

/** On Windows, npm installs a command as a batch file, and links need special rights. */
function addBatchFile(name: string): string {
  const own = findOnPath(`${OWN_NAME}.cmd`);
  if (!own) {
    throw new FigconvertError(`${OWN_NAME}.cmd is not on the PATH`, {
      hint: 'install the package with npm first',
    });
  }
  const link = join(dirname(own), `${name}.cmd`);
  if (statIfAny(link)) throw taken(link);
  attempt(`create ${link}`, () => {
    writeFileSync(link, `@"%~dp0${OWN_NAME}.cmd" %*\r\n`, { flag: 'wx' });
  });
  return `${link} now runs figconvert`;
}

function findOnPath(name: string): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return folders.map((folder) => join(folder, name)).find((path) => statIfAny(path)?.isFile());
}

function taken(link: string): FigconvertError {
  return new FigconvertError(`${link} exists already, and is left as it is`, {
    hint: 'remove it first, or link figconvert by hand from a folder that is earlier on the PATH',
  });
}
