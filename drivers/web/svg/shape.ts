import { boxHeight, boxWidth } from '../../../src/geometry/box.ts';
import type { EllipseHint } from '../../../src/geometry/shape-hint.ts';
import { Memo } from '../../../src/memoize.ts';
import { solidColor } from '../../../src/model/color.ts';
import type { Pattern } from '../../../src/model/style.ts';
import { cellPath, patternTile } from '../../../src/scene/queries.ts';
import type { Painting, PathMark, Pen } from '../../../src/scene/scene.ts';
import { formatNumber, formatNumbers } from '../../shared/numbers.ts';
import { Canvas, type Definitions } from './canvas.ts';
import type { Inheritance, Style } from './style.ts';

type Paint = Pick<Painting, 'fill' | 'pattern' | 'pen' | 'nonZero'>;

/** A pattern inherits from the root, which may state any pen. */
const PLAIN_LINE = 'stroke-linecap="butt" stroke-linejoin="miter" stroke-dasharray="none"';

/** Writes the elements of path marks. */
export class Shapes {
  private readonly styles = new Memo<readonly Style[]>();

  constructor(
    private readonly canvas: Canvas,
    private readonly definitions: Definitions,
  ) {}

  /** One for each of the mark's elements. A pattern lies over the fill, in an element of its own. */
  stylesOf({ fill, pattern, pen, nonZero }: Paint): readonly Style[] {
    const patternFill = pattern && `url(#${this.patternId(pattern)})`;
    return this.styles.get([nonZero, patternFill, pen, fill], () => {
      const plainFill = fillStyle(fill && solidColor(fill), nonZero);
      if (patternFill === undefined) return [{ ...plainFill, ...strokeStyle(pen) }];
      return [
        { ...plainFill, ...strokeStyle(undefined) },
        { ...fillStyle(patternFill, nonZero), ...strokeStyle(pen) },
      ];
    });
  }

  write(mark: PathMark, around: Inheritance): void {
    const { out } = this.canvas;
    this.stylesOf(mark).forEach((style, index) => {
      if (index > 0) out.text('\n');
      this.startElement(mark);
      out.text(around.attributes(style)).text('/>');
    });
  }

  /** The element's name and its geometric attributes. */
  private startElement({ path, pen, pattern }: PathMark): void {
    const { canvas } = this;
    const { shape } = path;
    // A rect's dashes would start elsewhere than the path's, and a pattern would turn with an ellipse.
    if (
      shape?.kind === 'rectangle' &&
      !pen?.dash &&
      boxWidth(shape.box) * boxHeight(shape.box) > 0
    ) {
      canvas.out.text('<rect');
      canvas.box(shape.box);
      if (shape.cornerRadius > 0) canvas.out.write` rx="${shape.cornerRadius}"`;
    } else if (shape?.kind === 'ellipse' && !(pattern && shape.angle !== 0)) {
      this.startEllipse(shape);
    } else {
      canvas.path(path);
    }
  }

  private startEllipse({ center, radiusX, radiusY, angle }: EllipseHint): void {
    const { canvas } = this;
    const isCircle = radiusX === radiusY;
    canvas.out.text(isCircle ? '<circle' : '<ellipse');
    canvas.position(center, 'c');
    if (isCircle) {
      canvas.out.text(' r="').number(radiusX, 3).text('"');
    } else {
      canvas.out.write` rx="${formatNumber(radiusX, 3)}" ry="${formatNumber(radiusY, 3)}"`;
      canvas.rotation(angle, center);
    }
  }

  private patternId({ name, color }: Pattern): string {
    return this.definitions.idOf(`${name} ${color}`, 'pattern', (id) => {
      const tile = patternTile(name);
      const cell = new Canvas(tile.height);
      // Cells are counted from the page's lower left corner.
      cell.out.write`<pattern id="${id}" patternUnits="userSpaceOnUse" y="${this.canvas.height}"`;
      cell.out.write` width="${tile.width}" height="${tile.height}">`;
      const stroke = `stroke="${solidColor(color)}" stroke-width="${tile.lineWidth}"`;
      return cell.path(cellPath(tile)).write` fill="none" ${stroke} ${PLAIN_LINE}/></pattern>`;
    });
  }
}

function fillStyle(fill: string | undefined, nonZero = false): Style {
  if (fill === undefined) return { fill: 'none' };
  return { fill, 'fill-rule': nonZero ? 'nonzero' : 'evenodd' };
}

function strokeStyle(pen: Pen | undefined): Style {
  if (!pen) return { stroke: 'none' };
  const { color, width, cap, join, dash } = pen;
  return {
    stroke: solidColor(color),
    'stroke-width': formatNumber(width, 3),
    'stroke-linecap': cap,
    'stroke-linejoin': join,
    'stroke-dasharray': dash ? formatNumbers(dash.lengths, 3) : 'none',
    'stroke-dashoffset': dash && formatNumber(dash.phase, 3),
  };
}
