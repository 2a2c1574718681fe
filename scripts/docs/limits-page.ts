import { MAX_PIXELS } from '../../drivers/bitmap/grid.ts';
import { MAX_PICTURE_PIXELS, MAX_UNPACKED_BYTES } from '../../src/images/limits.ts';
import { LIMITS, MAX_LENGTH } from '../../src/limits.ts';
import { LABEL_LIMITS } from '../../src/text/tex/allowance.ts';
import { table } from './markdown.ts';

const INTRODUCTION = `They lie far above real use, and turn a runaway input into a quick refusal that names the limit.
Below them, time and memory grow in proportion to the drawing.`;

const COSTING_ONE_OBJECT = [
  { max: MAX_LENGTH, what: 'bp in a coordinate' },
  { max: MAX_PICTURE_PIXELS, what: 'pixels in an imported picture' },
  { max: MAX_UNPACKED_BYTES, what: 'bytes in an imported picture, once unpacked' },
  ...Object.values(LABEL_LIMITS),
];

function limitTable(limits: readonly { max: number; what: string }[]): string {
  const rows = limits.map(({ max, what }) => [max.toLocaleString('en'), what]);
  return table(['At most', 'Of'], rows);
}

export function limitsPage(): string {
  return [
    '# Limits',
    INTRODUCTION,
    limitTable([...Object.values(LIMITS), { max: MAX_PIXELS, what: 'pixels in a bitmap output' }]),
    'Past one of the following, only the object is lost, with a warning.',
    limitTable(COSTING_ONE_OBJECT),
  ].join('\n\n');
}
