import { boxHeight, boxWidth } from '../../../src/geometry/box.ts';
import type { EllipseHint } from '../../../src/geometry/shape-hint.ts';
import { memoize } from '../../../src/memoize.ts';
import { solidColor } from '../../../src/model/color.ts';
import type { Pattern } from '../../../src/model/style.ts';
import { cellPath, patternTile } from '../../../src/scene/queries.ts';
import type { PathMark, Pen } from '../../../src/scene/scene.ts';
import { encoded } from '../../shared/byte-writer.ts';
import { formatNumber, formatNumbers } from '../../shared/numbers.ts';
import { Canvas, type Definitions } from './canvas.ts';

/** Writes the elements of path marks. */
export class Shapes {
  private readonly strokeAttributes = memoize(strokeAttributes);

  constructor(
    private readonly canvas: Canvas,
    private readonly definitions: Definitions,
  ) {}

  write(mark: PathMark): void {
    const { fill, pattern, pen } = mark;
    const { out } = this.canvas;
    this.startElement(mark);
    if (fill) out.write` fill="${solidColor(fill)}"`;
    if (pattern) {
      out.text('/>\n');
      this.startElement(mark);
      out.write` fill="url(#${this.patternId(pattern)})"`;
    }
    if (pen) out.bytes(this.strokeAttributes(pen));
    out.text('/>');
  }

  /** The element's name and its geometric attributes. */
  private startElement({ path, pen, pattern, nonZero }: PathMark): void {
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
    if (nonZero) canvas.out.text(' fill-rule="nonzero"');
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
      return cell.path(cellPath(tile)).write` fill="none" ${stroke}/></pattern>`;
    });
  }
}

function strokeAttributes({ color, width, cap, join, dash }: Pen): Uint8Array {
  const attributes = [
    ` stroke="${solidColor(color)}" stroke-width="${formatNumber(width, 3)}"`,
    cap === 'butt' ? '' : ` stroke-linecap="${cap}"`,
    join === 'miter' ? '' : ` stroke-linejoin="${join}"`,
    dash ? ` stroke-dasharray="${formatNumbers(dash.lengths, 3)}"` : '',
    dash?.phase ? ` stroke-dashoffset="${formatNumber(dash.phase, 3)}"` : '',
  ];
  return encoded(attributes.join(''));
}
