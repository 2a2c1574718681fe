import { FigconvertError, quote, type Reporter } from '../../diagnostics.ts';
import { placement, transformPoint } from '../../geometry/matrix.ts';
import { mapPath } from '../../geometry/path.ts';
import { polar, toRadians } from '../../geometry/point.ts';
import type { Host } from '../../host.ts';
import type { Text } from '../../model/figure.ts';
import { encodingOf, toByteString } from '../../text/encodings.ts';
import { EM } from '../../text/face.ts';
import type { TextLine } from '../../text/layout.ts';
import { type TexBox, transformItems } from '../../text/tex/boxes.ts';
import type { LabelError } from '../../text/tex/error.ts';
import type { View } from '../context.ts';
import { ALIGNMENT_SHARE } from '../glyphs.ts';
import type { Mark, TextMark } from '../scene.ts';

/** LaTeX source, typeset in a font of `size` points. */
export interface Label {
  readonly box: TexBox;
  readonly size: number;
}

export async function loadMacros(file: string, host: Host): Promise<string> {
  const bytes = await host.readFile?.(file);
  if (!bytes) throw new FigconvertError(`cannot read the macros in ${file}`);
  const text = toByteString(bytes);
  return encodingOf(text, {}).decode(text).replace(/\r\n?/g, '\n');
}

export function warnOfLabel(
  { message, unknownMacro }: LabelError,
  text: Text,
  report: Reporter,
): void {
  // One warning for each macro, however many labels use it.
  const subject = unknownMacro ? 'a label' : `the label ${quote(text.content)}`;
  report.warn(`${subject} is drawn as its source: ${message}`, {
    line: text.line,
    hint: unknownMacro
      ? 'name the file that defines it with --macros FILE'
      : 'correct the label, or draw all labels as they are typed with --tex-labels literal',
  });
}

/** The label's words and formulae, in the place of its literal text. */
export function labelMarks({ box, size }: Label, literal: TextMark, view: View): Mark[] {
  const { source, position, align, angle, content: label } = literal;
  const scale = literal.size / size;
  const start = polar(position, -ALIGNMENT_SHARE[align] * box.width * scale, toRadians(angle));
  return transformItems(box.items, placement(start, angle, scale)).map((item): Mark => {
    const color = item.color ? view.color(item.color) : literal.color;
    if (item.kind === 'words') {
      return { ...literal, ...item, kind: 'text', align: 'left', color, label };
    }
    return {
      kind: 'path',
      role: 'glyphs',
      source,
      label,
      path: mapPath(item.outline.path, (point) => transformPoint(item.matrix, point)),
      fill: color,
      nonZero: true,
    };
  });
}

/** For a label that TeX will set: its extent, in the place of that of its source. */
export function measuredLine({ box, size }: Label, { runs }: TextLine): TextLine {
  const scale = EM / size;
  const advance = box.width * scale;
  const ink = { minX: 0, minY: -box.depth * scale, maxX: advance, maxY: box.height * scale };
  return { runs, advance, ink, missing: [] };
}

/** About as long as what LaTeX will make of a label that we cannot typeset. */
export const roughText = (source: string): string =>
  source.replace(/\\[a-z]+ ?/gi, 'M').replace(/[\\${}^_]/g, '');
