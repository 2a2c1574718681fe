import * as bitmaps from '../../drivers/bitmap/index.ts';
import { sld } from '../../drivers/cad/slide.ts';
import type { AnyDriver } from '../../drivers/driver.ts';
import { DRIVERS } from '../../drivers/index.ts';
import type { Capabilities, Support } from '../../src/scene/capabilities.ts';
import { code, plain, table } from './markdown.ts';

const INTRODUCTION = `Choose one with \`-L\`, or by the output's suffix: where two languages share a suffix, it stands for
the earlier one. Each has [options of its own](options.md), and some have [notes](language-notes.md).`;

const LEGEND = `What is **emulated** looks the same, but is drawn by simpler means: curves as polylines, dashes and
patterns as single lines, wide lines and text as outlines, fills as strokes side by side, a fill with
holes as pieces that have none, and what a fill hides by cutting it away. Where that goes for _some holes_,
it is those of an outline that crosses itself or winds twice; the holes in letters are native.
What is **lost** gives one warning.

In a bitmap, text is painted like all else, so it cannot be searched or edited. \`gif\` and \`xpm\` have at most
256 colours, \`sld\` takes the nearest of AutoCAD's, and \`xbm\` dithers them to black and white.`;

const BITMAPS = new Set<unknown>([...Object.values(bitmaps), sld]);

const onlyIf = (isNative: boolean): Support => (isNative ? 'native' : 'emulated');

function featuresOf(can: Capabilities): Record<string, Support> {
  return {
    curves: can.curves,
    dashes: can.dashes,
    [can.showsPattern ? 'most patterns' : 'patterns']: can.showsPattern ? 'emulated' : can.patterns,
    fills: can.fills,
    // A language that cannot fill has no holes of its own either.
    [can.holes === 'non-zero' ? 'some holes' : 'holes']:
      can.holes === 'native' ? can.fills : 'emulated',
    colours: can.colors === 'native' ? 'native' : 'lost',
    hiding: can.overpainting,
    'line widths': can.lineWidths,
    'caps and joins': can.capsAndJoins === 'lost' ? 'lost' : onlyIf(can.capsAndJoins === 'native'),
    clipping: can.clipping,
    text: onlyIf(can.text !== 'emulated'),
    'turned text': can.text === 'emulated' ? 'emulated' : can.turnedText,
    pictures: can.pictures === 'lost' ? 'lost' : 'native',
  };
}

const TEXT_SETTERS = {
  native: 'text',
  emulated: 'outlines',
  tex: 'by TeX',
  'tex-labels': 'labels by TeX',
};

function supportRow(driver: AnyDriver): string[][] {
  if (!('capabilities' in driver) || driver.capabilities.drawsNothing) return [];
  const features = Object.entries(featuresOf(driver.capabilities));
  const listed = (wanted: Support): string =>
    features.flatMap(([name, support]) => (support === wanted ? name : [])).join(', ');
  const native = features.every(([, support]) => support === 'native') ? 'all' : listed('native');
  const text = BITMAPS.has(driver) ? 'pixels' : TEXT_SETTERS[driver.capabilities.text];
  return [[code(driver.names[0]), text, native, listed('emulated'), listed('lost')]];
}

/** Languages that can do the same share a row. */
function merged(rows: readonly string[][]): string[][] {
  const byCells = new Map<string, string[]>();
  for (const [name = '', ...cells] of rows) {
    const earlier = byCells.get(cells.join('|'))?.[0];
    byCells.set(cells.join('|'), [earlier ? `${earlier}, ${name}` : name, ...cells]);
  }
  return [...byCells.values()];
}

export function languagesPage(): string {
  const languages = DRIVERS.map(({ names, suffixes, description }) => [
    names.map(code).join(', '),
    suffixes.map(code).join(' '),
    plain(description),
  ]);
  return [
    '# Output languages',
    INTRODUCTION,
    table(['Language', 'Suffixes', 'What it is'], languages),
    '## What each language draws',
    LEGEND,
    table(
      ['Language', 'Text is', 'Native', 'Emulated', 'Lost'],
      merged(DRIVERS.flatMap(supportRow)),
    ),
  ].join('\n\n');
}
