import { solidColor } from '../../src/model/color.ts';
import type { Pattern } from '../../src/model/style.ts';
import { cellPath, patternTile } from '../../src/scene/patterns.ts';
import type { Pen } from '../../src/scene/scene.ts';
import { formatNumber } from '../numbers.ts';
import { Canvas } from './canvas.ts';

export function strokeAttributes(pen: Pen | undefined): string {
  if (!pen) return '';
  const { color, width, cap, join, dash } = pen;
  let attributes = ` stroke="${solidColor(color)}" stroke-width="${formatNumber(width, 3)}"`;
  if (cap !== 'butt') attributes += ` stroke-linecap="${cap}"`;
  if (join !== 'miter') attributes += ` stroke-linejoin="${join}"`;
  if (dash) {
    attributes += ` stroke-dasharray="${dash.lengths.map((length) => formatNumber(length, 3)).join(' ')}"`;
  }
  if (dash?.phase) attributes += ` stroke-dashoffset="${formatNumber(dash.phase, 3)}"`;
  return attributes;
}

export function patternFill({ name, color }: Pattern, canvas: Canvas): string {
  const id = canvas.define(`${name} ${color}`, 'pattern', (newId) => {
    const tile = patternTile(name);
    const lines = new Canvas(tile.height).pathData(cellPath(tile));
    // Cells are counted from the page's lower left corner.
    const place = `y="${formatNumber(canvas.height)}" width="${tile.width}" height="${tile.height}"`;
    const stroke = `fill="none" stroke="${solidColor(color)}" stroke-width="${tile.lineWidth}"`;
    return `<pattern id="${newId}" patternUnits="userSpaceOnUse" ${place}><path d="${lines}" ${stroke}/></pattern>`;
  });
  return `url(#${id})`;
}
