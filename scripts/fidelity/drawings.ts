// Chooses the drawings to judge.

import fs from 'node:fs';
import path from 'node:path';
import { sha1 } from './hash.ts';
import type { Options } from './options.ts';
import { debianPackageFiles } from './programs.ts';
import { unsettledDrawings } from './results.ts';

function isFigName(name: string): boolean {
  return name.endsWith('.fig');
}

function listDrawings(place: string): string[] {
  if (fs.statSync(place).isFile()) return [path.resolve(place)];
  return fs
    .readdirSync(place, { recursive: true, encoding: 'utf8' })
    .filter(isFigName)
    .map((name) => path.resolve(place, name))
    .filter((file) => fs.statSync(file).isFile());
}

/** Only a drawing's name and its folder's decide its rank, so a sample is alike on any machine. */
export function sampleDrawings(drawings: readonly string[], size: number, seed: string): string[] {
  const rankOf = (drawing: string) => sha1(seed + drawing.split(path.sep).slice(-2).join(','));
  return drawings
    .map((drawing) => ({ drawing, order: rankOf(drawing) + drawing }))
    .sort((a, b) => (a.order < b.order ? -1 : 1))
    .slice(0, size)
    .map(({ drawing }) => drawing);
}

export function chooseDrawings({ places, earlierVerdicts, sampleSize, seed }: Options): string[] {
  const unsettled = earlierVerdicts.flatMap((file) =>
    unsettledDrawings(fs.readFileSync(file, 'utf8')),
  );
  const useLibrary = places.length === 0 && earlierVerdicts.length === 0;
  const named = useLibrary
    ? debianPackageFiles('xfig-libs').filter(isFigName)
    : [...places, ...unsettled];
  return sampleDrawings([...new Set(named.flatMap(listDrawings))], sampleSize, seed);
}
