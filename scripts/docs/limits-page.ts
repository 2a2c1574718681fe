import { MAX_PIXELS, MAX_SIDE } from '../../drivers/shared/raster/grid.ts';
import { ALLOWANCE, STEPS_PER_PICTURE } from '../../src/budget.ts';
import { GHOSTSCRIPT_SECONDS } from '../../src/cli/ghostscript.ts';
import { MAX_PICTURE_PIXELS, MAX_UNPACKED_BYTES } from '../../src/images/limits.ts';
import { LIMITS, MAX_LENGTH } from '../../src/limits.ts';
import { LABEL_LIMITS } from '../../src/text/tex/allowance.ts';
import { table } from './markdown.ts';

const BUDGET = `Each conversion has one budget, from which it pays for whatever can make much of a little input: loops and
macros, unpacking, formulae, outlines, dashes and patterns drawn one by one, cutting shapes apart, and pixels. When the
budget is spent, the drawing is refused with a message that says on what. TeX labels are drawn as their source instead.`;

const COUNTING = `Both are counted, not measured, so a drawing is refused on every machine or on none. A step stands for about
0.1 µs. Included files and imported pictures count as input, and so does what a gzipped drawing holds, unless it
was packed to less than a twentieth. In a batch, the pictures of a TeX document share the steps of one budget, and
each adds ${STEPS_PER_PICTURE.toLocaleString('en')} to them.`;

const GROWTH = `Time and memory grow in proportion to the objects, as the [measured figures](measurements.md#growth) show. Where a
language needs shapes cut apart, they also grow with the places where edges cross: a scribble of 1,000 points has
over 100,000.`;

const SIZES = `Past one of these, the drawing is refused. The largest drawings need about 3 GB of memory in the main languages,
and up to 4 GB in others. In one that needs text as outlines or fills in pieces, the budget may end first. Node allows
itself less on a small machine; a conversion that dies of that is reported, and
\`NODE_OPTIONS=--max-old-space-size=4000\` gives it more.`;

const BITMAP_OUTPUT = [
  { max: MAX_PIXELS, what: 'pixels in a bitmap output' },
  { max: MAX_SIDE, what: 'pixels on a side of a bitmap output' },
];

const COSTING_ONE_OBJECT = [
  { max: MAX_LENGTH, what: 'bp in a coordinate' },
  { max: MAX_PICTURE_PIXELS, what: 'pixels in an imported picture' },
  { max: MAX_UNPACKED_BYTES, what: 'bytes in an imported picture, once unpacked' },
  {
    max: GHOSTSCRIPT_SECONDS.perDrawing,
    what: `seconds of Ghostscript for a drawing, and ${GHOSTSCRIPT_SECONDS.perPicture} more for each picture`,
  },
  ...Object.values(LABEL_LIMITS),
];

const spelled = (amount: number): string =>
  Number.isFinite(amount) ? amount.toLocaleString('en') : '';

function budgetTable(): string {
  const { base, perInputByte, most } = ALLOWANCE;
  const row = (title: string, resource: keyof typeof base): string[] => [
    title,
    ...[base, perInputByte, most].map((cost) => spelled(cost[resource])),
  ];
  return table(
    ['Budget', 'For any input', 'More for each byte of it', 'At most'],
    [row('Steps of work', 'steps'), row('Bytes of memory', 'bytes')],
  );
}

function limitTable(limits: readonly { max: number; what: string }[]): string {
  const rows = limits.map(({ max, what }) => [spelled(max), what]);
  return table(['At most', 'Of'], rows);
}

export function limitsPage(): string {
  return [
    '# Limits',
    'They turn a runaway input into a refusal within seconds, and the refusal names the limit.',
    '## The budget',
    BUDGET,
    budgetTable(),
    COUNTING,
    GROWTH,
    '## Sizes',
    SIZES,
    limitTable([...Object.values(LIMITS), ...BITMAP_OUTPUT]),
    'Past one of the following, only the object is lost, with a warning.',
    limitTable(COSTING_ONE_OBJECT),
  ].join('\n\n');
}
