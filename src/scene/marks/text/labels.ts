import { placement, transformPoint } from '../../../geometry/matrix.ts';
import { polar, toRadians } from '../../../geometry/point.ts';
import { EM } from '../../../text/face.ts';
import type { TextLine } from '../../../text/layout.ts';
import { type TexBox, transformItems } from '../../../text/tex/boxes.ts';
import type { Style } from '../../../text/tex/style.ts';
import { derive } from '../../derive.ts';
import { ALIGNMENT_SHARE } from '../../glyphs.ts';
import type { Mark, TextMark } from '../../scene.ts';
import type { View } from '../view.ts';

/** What has become of a text that is flagged as TeX. */
export interface Label {
  readonly style: Style;
  /** Its LaTeX source. Plain text has none. */
  readonly source?: string;
  /** Where TeX will set the label, this may be an estimate, or missing. */
  /** The source could not be typeset, and any box is an estimate. */
  readonly isGuessed?: boolean;
  readonly box?: TexBox | undefined;
}

/** The label's words and formulae, in the place of its literal text. */
export function labelMarks(box: TexBox, { size }: Style, literal: TextMark, view: View): Mark[] {
  const { position, align, angle, content: label } = literal;
  const from = { label, ...literal };
  const scale = literal.size / size;
  const start = polar(position, -ALIGNMENT_SHARE[align] * box.width * scale, toRadians(angle));
  return transformItems(box.items, placement(start, angle, scale)).map((item): Mark => {
    const color = item.color ? view.color(item.color) : literal.color;
    if (item.kind === 'words') {
      return { ...from, ...item, kind: 'text', align: 'left', color };
    }
    const { outline, matrix } = item;
    const path = outline.path.mapped((point) => transformPoint(matrix, point));
    return derive(from, { role: 'glyphs', path, fill: color, nonZero: true });
  });
}

/** For a label that TeX will set: its extent, in the place of that of its source. */
export function measuredLine(box: TexBox, { size }: Style, { runs }: TextLine): TextLine {
  const scale = EM / size;
  const advance = box.width * scale;
  const ink = { minX: 0, minY: -box.depth * scale, maxX: advance, maxY: box.height * scale };
  return { runs, advance, ink, missing: [] };
}

/** About as long as what LaTeX will make of a label that we cannot typeset. */
export const roughText = (source: string): string =>
  source
    .replace(/\\[a-z]+\{/gi, '')
    .replace(/\\[a-z]+ ?/gi, 'M')
    .replace(/[\\${}^_]/g, '');
