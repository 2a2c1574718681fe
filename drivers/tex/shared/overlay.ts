import type { Page } from '../../../src/scene/scene.ts';
import type { OutputLine } from '../../shared/byte-writer.ts';
import { inBp } from './units.ts';

/** Lays pictures over each other, the first lowest, in a box of the page's size. */
export function overlaid(
  { width, height }: Page,
  pictures: readonly (readonly OutputLine[])[],
): OutputLine[] {
  return [
    `\\leavevmode\\hbox to${inBp(width)}{\\vrule width0pt height${inBp(height)}%`,
    ...pictures.flatMap((lines) => [
      '\\hbox to0pt{\\vbox to0pt{\\vss\\hbox{%',
      ...lines,
      '}}\\hss}%',
    ]),
    '\\hss}%',
  ];
}
