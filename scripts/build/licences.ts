// The package must carry the licence of each dependency that a bundle has swallowed.

import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import type { RolldownOutput } from 'rolldown';
import { DIST, ROOT } from './paths.ts';

const RECORDS = join(DIST, '.cache', 'bundled');
const PACKAGE_FOLDER = /^.*node_modules[/\\](@[^/\\]+[/\\])?[^/\\]+/;
const LICENCE_FILE = /^licen[cs]e/i;
const RULE = '='.repeat(78);

interface Manifest {
  name: string;
  version: string;
  license: string;
}

/** Notes which packages went into a bundle. */
export function recordInputs(entry: string, files: RolldownOutput['output']): void {
  const inputs = files.flatMap((file) => (file.type === 'chunk' ? file.moduleIds : []));
  const folders = inputs.flatMap((input) => PACKAGE_FOLDER.exec(input)?.[0] ?? []);
  mkdirSync(RECORDS, { recursive: true });
  writeFileSync(join(RECORDS, basename(entry)), JSON.stringify([...new Set(folders)]));
}

export function writeLicences(): void {
  const text = licencesOf(readdirSync(RECORDS), 'web/fonts');
  writeFileSync(join(DIST, 'THIRD-PARTY-LICENSES.txt'), text);
}

/** Of the packages in these bundles. */
export function licencesOf(records: readonly string[], fontFolder: string): string {
  const folders = records.flatMap(
    (record) => JSON.parse(readFileSync(join(RECORDS, record), 'utf8')) as string[],
  );
  const copies = folders.map((folder) => describe(resolve(ROOT, folder)));
  const distinct = new Map(copies.map((copy) => [`${copy.name} ${copy.version}`, copy]));
  const packages = [...distinct.values()].sort((a, b) => (a.name < b.name ? -1 : 1));
  const sections = packages.map(({ name, version, license, text }) => {
    const twin = packages.find((other) => other.license === license && other.text !== undefined);
    if (!twin) throw new Error(`${name} comes without the text of its licence, ${license}`);
    const body = text ?? `The text of this licence is given under ${twin.name}.`;
    return `${RULE}\n${name} ${version} (${license})\n${RULE}\n\n${body.trim()}\n`;
  });
  const introduction = `figconvert bundles these packages. The licence of the URW fonts is in ${fontFolder}/OFL.txt.\n`;
  return [introduction, ...sections].join('\n');
}

function describe(folder: string): Manifest & { text: string | undefined } {
  const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Manifest;
  const file = readdirSync(folder).find((name) => LICENCE_FILE.test(name));
  return { ...manifest, text: file && readFileSync(join(folder, file), 'utf8') };
}
