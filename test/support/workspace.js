import fs from 'node:fs';
import { join } from 'node:path';
import { figconvert, filesIn, scratchFolder } from './tools.js';

/** A folder of these files, in which the command runs with a cache of its own. */
export function workspace(t, files) {
  const folder = scratchFolder(t, files);
  const cache = scratchFolder(t);
  const path = (name) => join(folder, name);
  const run = (commandLine, env = {}) =>
    figconvert(commandLine.split(' '), {
      cwd: folder,
      env: { PATH: process.env.PATH, XDG_CACHE_HOME: cache, ...env },
    });
  return {
    folder,
    cache,
    path,
    run,
    report: async (commandLine, env) =>
      JSON.parse((await run(`--report json ${commandLine}`, env)).stdout),
    files: () => filesIn(folder),
    bytesOf: (name) => fs.readFileSync(path(name)),
    textOf: (name) => fs.readFileSync(path(name), 'utf8'),
    write: (name, content) => fs.writeFileSync(path(name), content),
  };
}
