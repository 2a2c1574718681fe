import type { Page } from '../../../src/scene/scene.ts';
import type { ByteWriter, OutputLine } from '../../shared/byte-writer.ts';
import type { Inset } from './insets.ts';
import { inBp, pair } from './units.ts';

export const put = ({ position, box }: Inset): string => `\\put${pair(position)}{${box}}`;

/** LaTeX's own environment, of the page's size, with one bp as its unit. */
export function pictureEnvironment({ width, height }: Page, body: ByteWriter): OutputLine[] {
  return [
    '\\setlength{\\unitlength}{1bp}%',
    `\\begin{picture}${pair({ x: width, y: height })}`,
    body,
    '\\end{picture}%',
  ];
}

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
