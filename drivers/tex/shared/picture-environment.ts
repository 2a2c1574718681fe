import type { Page } from '../../../src/scene/scene.ts';
import type { ByteWriter, OutputLine } from '../../shared/byte-writer.ts';
import type { Inset } from './insets.ts';
import { pair } from './paths.ts';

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
