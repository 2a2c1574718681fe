import { quote, type Reporter } from '../../src/diagnostics.ts';
import { nameAsText, nameInUrl } from '../../src/file-names.ts';
import { flatten } from '../../src/geometry/flatten.ts';
import { transformPoint } from '../../src/geometry/matrix.ts';
import { UNMETERED } from '../../src/geometry/meter.ts';
import { parallelLine } from '../../src/geometry/offset.ts';
import { returnsToStart, type Subpath } from '../../src/geometry/path.ts';
import type { Point } from '../../src/geometry/point.ts';
import { segmentsOf } from '../../src/geometry/segments.ts';
import type { Drawable } from '../../src/model/figure.ts';
import { FULL_SUPPORT } from '../../src/scene/capabilities.ts';
import { defineDriver, outputStem } from '../driver.ts';
import { writeLines } from '../shared/byte-writer.ts';
import { commentLines } from '../shared/comments.ts';
import { objectOutlines } from '../shared/object-outlines.ts';
import { type PixelGrid, pixelGrid } from '../shared/raster/grid.ts';
import { sizeOptions } from '../shared/raster/options.ts';
import { escapeXml } from './shared/xml.ts';

export const map = defineDriver({
  names: ['map'],
  description: 'HTML image map of the objects with href="…" in their comment',
  suffixes: ['.html', '.map', '.htm'],
  capabilities: { ...FULL_SUPPORT, drawsNothing: true },
  options: sizeOptions,
  write({ pages: [page] }, settings, context) {
    const grid = pixelGrid(page, settings);
    const stem = outputStem(context) ?? 'imagemap';
    const name = stem.replace(/[^\w-]/g, '-');
    // Where areas overlap, the first counts, so the topmost comes first.
    const outlines = objectOutlines(page, context.budget).reverse();
    const areas = outlines.flatMap(([source, outline]) => {
      const attributes = linkOf(source, context.report);
      return attributes ? [`<area ${areaOf(source, outline, grid)}${attributes}>`] : [];
    });
    if (areas.length === 0) {
      context.report.warn('no object has a link; the map is empty', {
        hint: 'give one the comment href="page.html"',
      });
    }
    return writeLines([
      '<!DOCTYPE html>',
      '<meta charset="utf-8">',
      `<title>${escapeXml(nameAsText(stem))}</title>`,
      `<img src="${escapeXml(nameInUrl(stem))}.png" width="${grid.width}" height="${grid.height}" usemap="#${name}" alt="">`,
      `<map name="${name}">`,
      ...areas,
      '</map>',
    ]);
  },
});

const ATTRIBUTE = /\b(href|alt|title|target)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"'>]+))/gi;
/** Addresses that would run something. Browsers ignore blanks within a scheme. */
const SCRIPT_SCHEME = /^(javascript|vbscript|data):/i;
/** In pixels, on each side of a line: enough to hit it. */
const LINE_REACH = 3;

function linkOf({ comments, line }: Drawable, report: Reporter): string | undefined {
  const found = commentLines(comments).join(' ').matchAll(ATTRIBUTE);
  const values = new Map(
    Array.from(found, ([, key = '', ...forms]) => [key.toLowerCase(), forms.join('')]),
  );
  const href = values.get('href');
  if (href === undefined) return undefined;
  if (SCRIPT_SCHEME.test(href.replace(/\s/g, ''))) {
    report.warn(`the link ${quote(href)} would run a script; left out`, { line });
    return undefined;
  }
  values.set('alt', values.get('alt') ?? href);
  return Array.from(values, ([key, value]) => ` ${key}="${escapeXml(value)}"`).join('');
}

function areaOf(source: Drawable, outline: Subpath, { toPixels, pixelsPerBp }: PixelGrid): string {
  const isFilled = 'fill' in source && source.fill !== undefined;
  const isArea =
    outline.isClosed || isFilled || (segmentsOf(outline).length > 1 && returnsToStart(outline));
  const reach = LINE_REACH / pixelsPerBp;
  const side = (offset: number): Point[] => parallelLine(outline, offset, 'bevel', UNMETERED);
  const points = isArea
    ? flatten(outline, 1 / (2 * pixelsPerBp))
    : [...side(reach), ...side(-reach).reverse()];
  const pairs = points
    .map((point) => transformPoint(toPixels, point))
    .map(({ x, y }) => `${Math.round(x)},${Math.round(y)}`);
  return `shape="poly" coords="${[...new Set(pairs)].join(',')}"`;
}
