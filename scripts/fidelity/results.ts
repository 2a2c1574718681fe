// The folder of results: for each language, verdicts.tsv and one PNG for each difference.

import fs from 'node:fs';
import path from 'node:path';
import type { Language } from './consumers.ts';
import { sha1 } from './hash.ts';
import type { Verdict } from './judge.ts';
import type { Page } from './page.ts';
import { encodePng } from './picture.ts';

/** Enough of a path's hash to tell drawings of one name apart. */
const SUFFIX_LENGTH = 4;

export interface Result extends Omit<Verdict, 'picture'> {
  readonly drawing: string;
  readonly language: Language;
}

export function clearResults(out: string, language: Language): void {
  const folder = path.join(out, language);
  fs.rmSync(folder, { recursive: true, force: true });
  fs.mkdirSync(folder, { recursive: true });
}

export function saveResult(out: string, { language, kind, drawing, detail = '' }: Result): void {
  fs.appendFileSync(path.join(out, language, 'verdicts.tsv'), `${kind}\t${drawing}\t${detail}\n`);
}

export function savePicture(out: string, { language, drawing }: Result, picture: Page): void {
  const stem = path.basename(drawing, '.fig').replace(/[^\w.]/g, '_');
  const name = `${stem}-${sha1(drawing).slice(0, SUFFIX_LENGTH)}.png`;
  fs.writeFileSync(path.join(out, language, name), encodePng(picture));
}

/** The drawings to which the text of a verdicts.tsv gives any verdict but `same`. */
export function unsettledDrawings(verdicts: string): string[] {
  return verdicts.split('\n').flatMap((line) => {
    const [kind, drawing] = line.split('\t');
    return drawing && kind !== 'same' ? [drawing] : [];
  });
}
