import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DIST, ROOT } from '../scripts/build/paths.ts';
import {
  drawingOf,
  LARGE,
  LIBRARY,
  libraryDrawings,
  MATHS_LABELS,
  PLAIN_OBJECTS,
} from './drawings.ts';
import { type Command, OUTPUTS } from './measure.ts';
import { threeSteps, writeDocuments } from './mfpic.ts';

const SMALL = join(ROOT, 'fixtures', 'text-placement.fig');
const [OBJECTS, LABELS] = ['objects.fig', 'labels.fig'];
const OUTPUT = join(OUTPUTS, 'figure');

const RUNS = { once: 1, slow: 3, quick: 40 };
const FIG2DEV_PROCESSES = 2;

export interface Case {
  readonly title: string;
  readonly ours: Command;
  readonly rival?: Command;
}

const optionsFor = (language: string): string[] =>
  language === 'png' ? ['-L', language, '-S', '4'] : ['-L', language];

function figconvert(language: string, files: string[], runs: number): Command {
  const words = [process.execPath, join(DIST, 'cli.js'), ...optionsFor(language), ...files];
  return { name: 'figconvert', words, runs };
}

function fig2dev(language: string, drawing: string, runs: number): Command {
  return { name: 'fig2dev', words: ['fig2dev', ...optionsFor(language), drawing, OUTPUT], runs };
}

function wholeLibrary(language: string, folder: string): Case {
  const drawings = libraryDrawings();
  const pairs = drawings.flatMap((name, index) => [
    join(LIBRARY, name),
    join(OUTPUTS, `${index}.${language}`),
  ]);
  const list = join(folder, `${language}.list`);
  writeFileSync(list, pairs.join('\0'));
  const xargs = ['xargs', '-0', '-a', list, '-n2', `-P${FIG2DEV_PROCESSES}`];
  return {
    title: `xfig-libs, ${drawings.length.toLocaleString('en')} files, to ${language}`,
    ours: figconvert(language, ['--quiet', '--out-dir', OUTPUTS, LIBRARY], RUNS.slow),
    rival: {
      name: 'fig2dev',
      words: [...xargs, 'fig2dev', ...optionsFor(language)],
      runs: ['pdf', 'png'].includes(language) ? RUNS.once : RUNS.slow,
    },
  };
}

function largeDrawing(name: string, file: string, language: string): Case {
  return {
    title: `${name} to ${language}`,
    ours: figconvert(language, [file, OUTPUT], RUNS.slow * RUNS.slow),
    rival: fig2dev(language, file, RUNS.slow),
  };
}

function smallDrawing(language: string, rival: Command): Case {
  const ours = figconvert(language, [SMALL, OUTPUT], RUNS.quick);
  return { title: `a small drawing with text to ${language}`, ours, rival };
}

function mfpicCases(folder: string): Case[] {
  const { count, separate, together } = writeDocuments(folder);
  const caseOf = (where: string, documents: string, rivalRuns: number): Case => ({
    title: `${count} mfpic pictures, ${where}, to svg`,
    ours: figconvert(
      'svg',
      ['--quiet', '--from', 'mfpic', '--out-dir', OUTPUTS, documents],
      RUNS.slow,
    ),
    rival: threeSteps(documents, rivalRuns),
  });
  return [
    caseOf('each in a document', separate, RUNS.once),
    caseOf('in one document', together, RUNS.slow),
  ];
}

/** Their input files are written into `folder`, in which the commands are to run. */
export function benchmarkCases(folder: string): Case[] {
  writeFileSync(join(folder, OBJECTS), drawingOf(PLAIN_OBJECTS, 100_000));
  writeFileSync(join(folder, LABELS), drawingOf(MATHS_LABELS, 2000));
  const bareNode = { name: '`node -e 0`', words: [process.execPath, '-e', '0'], runs: RUNS.quick };
  return [
    ...['pdf', 'png', 'svg', 'tikz', 'eps'].map((language) => wholeLibrary(language, folder)),
    ...['pdf', 'svg', 'tikz'].map((language) => largeDrawing('100,000 objects', OBJECTS, language)),
    ...['pdf', 'png', 'tikz'].map((language) => largeDrawing('transit.fig', LARGE, language)),
    // fig2dev does not typeset labels.
    { title: '2,000 maths labels to svg', ours: figconvert('svg', [LABELS, OUTPUT], RUNS.slow) },
    ...mfpicCases(folder),
    ...['pdf', 'png', 'tikz'].map((name) => smallDrawing(name, fig2dev(name, SMALL, RUNS.quick))),
    ...['tikz', 'svg'].map((language) => smallDrawing(language, bareNode)),
  ];
}
