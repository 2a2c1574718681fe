import { flatten } from '../../src/geometry/flatten.ts';
import { itemAt } from '../../src/geometry/list.ts';
import type { Subpath } from '../../src/geometry/path.ts';
import { type Color, solidColor } from '../../src/model/color.ts';
import { type FontFamily, fontTraits } from '../../src/model/fonts.ts';
import type { Mark, Scene, TextMark } from '../../src/scene/scene.ts';
import type { ByteWriter } from '../shared/byte-writer.ts';
import { formatNumber } from '../shared/numbers.ts';
import { picture, place, strokes } from './picture.ts';

/** groff's families for PostScript. Those of the two symbol fonts never reach this driver. */
const FAMILIES: Partial<Record<FontFamily, string>> = {
  Times: 'T',
  AvantGarde: 'A',
  Bookman: 'BM',
  Courier: 'C',
  Helvetica: 'H',
  'Helvetica-Narrow': 'HN',
  NewCenturySchlbk: 'N',
  Palatino: 'P',
};
const GLYPH_NAMES: Record<string, string> = {
  '\\': 'rs',
  '"': 'dq',
  "'": 'aq',
  '`': 'ga',
  '^': 'ha',
  '~': 'ti',
};
const JUSTIFICATIONS = { left: ' ljust', center: '', right: ' rjust' } as const;
/** pic lowers a string by this much, to centre it on its position. */
const UNDO_CENTRING = "\\v'-0.22m'";
const REDO_CENTRING = "\\v'0.22m'";
const HUNDREDTHS = 100;

export function writePic(scene: Scene): ByteWriter {
  const colors = new Set<string>();
  const colorName = (color: Color): string => {
    const digits = solidColor(color).slice(1);
    colors.add(digits);
    return `fig${digits}`;
  };
  const statements = (mark: Mark): string[] => {
    if (mark.kind === 'text') return [text(mark, colorName(mark.color))];
    if (mark.kind === 'image') return [];
    const { path, fill, pen } = mark;
    return [
      ...(fill ? path.subpaths().map((subpath) => polygon(subpath, colorName(fill))) : []),
      ...(pen ? strokes(mark, pen, ` outline "${colorName(pen.color)}"`) : []),
    ];
  };
  return picture(scene, statements, () =>
    Array.from(colors, (digits) => `.defcolor fig${digits} rgb #${digits}`),
  );
}

/** pic fills only boxes and ellipses, but a string may hold troff's own polygon. */
function polygon(subpath: Subpath, color: string): string {
  // Steps between rounded points add up without drifting.
  const points = flatten(subpath).map(({ x, y }) => ({
    x: Math.round(x * HUNDREDTHS),
    y: Math.round(y * HUNDREDTHS),
  }));
  const steps = points.slice(1).map(({ x, y }, index) => {
    const from = itemAt(points, index);
    return `${(x - from.x) / HUNDREDTHS}p ${(from.y - y) / HUNDREDTHS}p`;
  });
  return `"${UNDO_CENTRING}\\M[${color}]\\Z@\\D'P ${steps.join(' ')}'@\\M[]${REDO_CENTRING}" at ${place(subpath.start)} ljust`;
}

function text(mark: TextMark, color: string): string {
  const { family, bold, italic } = fontTraits(mark.font);
  const style = (bold ? 'B' : '') + (italic ? 'I' : '') || 'R';
  const font = family === 'ZapfChancery' ? 'ZCMI' : `${FAMILIES[family] ?? ''}${style}`;
  const escaped = mark.content.replace(/[\\"'`^~]|[^ -~]/g, (character) => {
    const code = character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
    return `\\[${GLYPH_NAMES[character] ?? `u${code}`}]`;
  });
  const set = `\\m[${color}]\\f[${font}]\\s[${formatNumber(mark.size)}z]${escaped}\\s0\\fP\\m[]`;
  return `"${UNDO_CENTRING}${set}${REDO_CENTRING}" at ${place(mark.position)}${JUSTIFICATIONS[mark.align]}`;
}
