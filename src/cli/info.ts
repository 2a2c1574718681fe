import { dirname } from 'node:path';
import type { Budget } from '../budget.ts';
import { readDrawing } from '../convert.ts';
import { type Diagnostic, Reporter } from '../diagnostics.ts';
import { tally } from '../geometry/list.ts';
import { drawablesIn, type Figure } from '../model/figure.ts';
import { BP_PER_CM, BP_PER_INCH } from '../model/units.ts';
import type { ReadSettings } from '../readers/options.ts';
import { buildScene } from '../scene/build.ts';
import { FULL_SUPPORT } from '../scene/capabilities.ts';
import { findPicture } from '../scene/marks/pictures/find.ts';
import { printable } from '../text/layout.ts';
import { readInputBytes } from './files.ts';
import { LocalHost } from './host.ts';
import { forTerminal } from './messages.ts';

const LABEL_WIDTH = 12;

/** What `--info` prints for one drawing. */
export async function describeDrawing(
  fileName: string | undefined,
  options: ReadSettings,
): Promise<{ text: string; diagnostics: Diagnostic[] }> {
  const host = new LocalHost(dirname(fileName ?? '.'));
  const reading = await readDrawing(readInputBytes(fileName), options, { fileName, host });
  const { figure, format, encoding, diagnostics, budget } = reading;
  const objects = drawablesIn(figure.pages);
  const texts = objects.filter((object) => object.kind === 'text');
  const kinds = objects.map(({ kind }) => kind);
  const depths = objects.map(({ depth }) => depth).sort((a, b) => a - b);
  const labels = texts.filter(({ tex }) => tex).map(({ content }) => printable(content));

  const rows: [label: string, lines: string[]][] = [
    ['File', [fileName ?? 'standard input']],
    ['Format', [format]],
    ['Encoding', [encoding]],
    ['Size', [await describeSize(figure, budget)]],
    ['Pages', [String(figure.pages.length)]],
    ['Objects', [objects.length > 0 ? `${objects.length}: ${withCounts(kinds)}` : '0']],
    ['Depths', [withCounts(depths)]],
    ['Fonts', [withCounts(texts.map(({ font }) => font))]],
    ['Pictures', await describePictures(figure, host)],
    ['TeX labels', labels.length > 0 ? [String(labels.length), ...new Set(labels)] : []],
  ];
  const text = rows.map(
    ([label, lines]) =>
      `${label}:`.padEnd(LABEL_WIDTH) +
      (lines.map(forTerminal).join(`\n${' '.repeat(LABEL_WIDTH)}`) || 'none'),
  );
  return { text: `${text.join('\n')}\n`, diagnostics };
}

/** Each value once, with how often it occurs. */
function withCounts(values: readonly (string | number)[]): string {
  return Array.from(tally(values), ([value, count]) => `${value} (${count})`).join(', ');
}

async function describeSize(figure: Figure, budget: Budget): Promise<string> {
  const request = {
    settings: {},
    capabilities: FULL_SUPPORT,
    language: 'info',
    host: {},
    budget,
    report: new Reporter(),
  };
  const [{ width, height }] = (await buildScene(figure, request)).pages;
  const inUnits = (unit: number): string =>
    `${(width / unit).toFixed(2)} × ${(height / unit).toFixed(2)}`;
  return `${inUnits(BP_PER_CM)} cm, ${inUnits(BP_PER_INCH)} in`;
}

function describePictures({ pages }: Figure, host: LocalHost): Promise<string[]> {
  const files = new Set(drawablesIn(pages, 'picture').map(({ file }) => file));
  const describe = async (file: string): Promise<string> =>
    (await findPicture(file, [], host)) ? file : `${file} (not found)`;
  return Promise.all(Array.from(files, describe));
}
