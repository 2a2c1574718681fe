import { toBase64 } from '../../src/bytes.ts';
import { boxHeight, boxWidth } from '../../src/geometry/box.ts';
import { flattenAll } from '../../src/geometry/flatten.ts';
import { appendAll, itemAt } from '../../src/geometry/list.ts';
import { transformPoint } from '../../src/geometry/matrix.ts';
import { type Point, polar, toRadians } from '../../src/geometry/point.ts';
import { encodePng } from '../../src/images/encode/png.ts';
import { Memo } from '../../src/memoize.ts';
import { solidColor, WHITE } from '../../src/model/color.ts';
import type { ImageMark, PathMark, Scene, TextMark } from '../../src/scene/scene.ts';
import type { DriverContext } from '../driver.ts';
import { commentLines } from '../shared/comments.ts';
import { desktopFont } from '../shared/desktop-fonts.ts';
import { formatNumber } from '../shared/numbers.ts';
import { onPaper, type PaperSettings } from '../shared/paper.ts';
import { uprightPixels } from '../shared/pictures.ts';
import { checkPixelLimit, type PixelGrid, pixelGrid } from '../shared/raster/grid.ts';
import type { SizeSettings } from '../shared/raster/options.ts';

export type TkSettings = SizeSettings & PaperSettings & { readonly wholePage?: boolean };

export type Options = Readonly<Record<string, string>>;

export interface Item {
  readonly type: 'line' | 'polygon' | 'text' | 'image';
  readonly coordinates: readonly string[];
  readonly options: Options;
  /** Of an image: its index among the canvas's `images`. */
  readonly image?: number;
}

const CAPS = { butt: 'butt', round: 'round', square: 'projecting' } as const;
const ANCHORS = { left: 'sw', center: 's', right: 'se' } as const;
/** In ems. Tk anchors text by the bottom of its line, which in most fonts is this far below the baseline. */
const DESCENT = 0.24;

/** A canvas in either language. It measures in pixels, since Tk cannot scale a picture. */
export async function canvasOf(scene: Scene, settings: TkSettings, context: DriverContext) {
  const { wholePage } = settings;
  const pages = wholePage ? onPaper(scene, { ...settings, poster: false }, context) : scene.pages;
  const page = itemAt(pages, 0);
  const grid = pixelGrid(page, settings);

  /** PNG files in base 64. Tk cannot scale or turn one, so a picture has one for each size and turn. */
  const images: string[] = [];
  const indices = new Memo<Promise<number>>();
  const imageItem = async (mark: ImageMark): Promise<Item> => {
    const { box, angle, mirrored, source } = mark;
    const pixels = (side: number): number => Math.round(side * grid.pixelsPerBp) || 1;
    const [width, height] = [pixels(boxWidth(box)), pixels(boxHeight(box))];
    const image = await indices.get([mark.image, width, height, angle, mirrored], async () => {
      checkPixelLimit({ ...grid, width, height }, settings);
      context.budget.spend('pictureCopies', width * height, source);
      const png = encodePng(await uprightPixels(mark, { width, height }));
      return images.push(toBase64(png)) - 1;
    });
    const coordinates = inPixels([{ x: box.minX, y: box.maxY }], grid);
    return { type: 'image', coordinates, options: { anchor: 'nw' }, image };
  };

  /** A string is a line of comment. */
  const contents: (Item | string)[] = commentLines(scene.comments);
  for (const mark of page.marks) {
    appendAll(contents, commentLines(mark.comments));
    if (mark.kind === 'path') appendAll(contents, pathItems(mark, grid));
    else contents.push(mark.kind === 'text' ? textItem(mark, grid) : await imageItem(mark));
  }
  const size = { width: String(grid.width), height: String(grid.height) };
  const options = { ...size, background: page.background ?? WHITE, highlightthickness: '0' };
  return { options, images, contents };
}

function inPixels(points: readonly Point[], { toPixels }: PixelGrid): string[] {
  // Tk puts the middle of a pixel on whole coordinates, where we put its corner.
  return points
    .map((point) => transformPoint(toPixels, point))
    .flatMap(({ x, y }) => [x, y].map((value) => formatNumber(value - 0.5, 1)));
}

function pathItems({ path, fill, pen }: PathMark, grid: PixelGrid): Item[] {
  const outlines = flattenAll(path).map((points) => inPixels(points, grid));
  const itemsWith = (type: Item['type'], options: Options): Item[] =>
    outlines.map((coordinates) => ({ type, coordinates, options }));
  const fills = fill ? itemsWith('polygon', { fill: solidColor(fill) }) : [];
  if (!pen) return fills;
  const width = formatNumber(pen.width * grid.pixelsPerBp, 1);
  const line = { fill: solidColor(pen.color), width, capstyle: CAPS[pen.cap], joinstyle: pen.join };
  return [...fills, ...itemsWith('line', line)];
}

function textItem(mark: TextMark, grid: PixelGrid): Item {
  const { name, bold, italic } = desktopFont(mark);
  // A negative size is in pixels.
  const size = -Math.max(Math.round(mark.size * grid.pixelsPerBp), 1);
  const bottom = polar(mark.position, DESCENT * mark.size, toRadians(mark.angle - 90));
  const options = {
    text: mark.content,
    anchor: ANCHORS[mark.align],
    fill: solidColor(mark.color),
    font: `{${name}} ${size}${bold ? ' bold' : ''}${italic ? ' italic' : ''}`,
    ...(mark.angle !== 0 && { angle: formatNumber(mark.angle) }),
  };
  return { type: 'text', coordinates: inPixels([bottom], grid), options };
}
