import { flattenAll } from '../../src/geometry/flatten.ts';
import { itemAt } from '../../src/geometry/list.ts';
import { transformPoint } from '../../src/geometry/matrix.ts';
import { type Point, polar, toRadians } from '../../src/geometry/point.ts';
import { solidColor, WHITE } from '../../src/model/color.ts';
import type { ImageMark, Mark, PathMark, Scene, TextMark } from '../../src/scene/scene.ts';
import type { DriverContext } from '../driver.ts';
import { commentLines } from '../shared/comments.ts';
import { desktopFont } from '../shared/desktop-fonts.ts';
import { formatNumber } from '../shared/numbers.ts';
import { onPaper, type PaperSettings } from '../shared/paper.ts';
import { pixelGrid, type PixelGrid } from '../shared/raster/grid.ts';
import type { SizeSettings } from '../shared/raster/options.ts';
import { Images } from './images.ts';

export type TkSettings = SizeSettings & PaperSettings & { readonly wholePage?: boolean };

export type Options = Readonly<Record<string, string>>;

export interface Item {
  readonly type: 'line' | 'polygon' | 'text' | 'image';
  readonly coordinates: readonly string[];
  readonly options: Options;
  /** Of an image: its index among the canvas's `images`. */
  readonly image?: number;
}

/** A canvas in either language. It measures in pixels, since Tk cannot scale a picture. */
export interface Canvas {
  readonly options: Options;
  /** PNG files in base 64. */
  readonly images: readonly string[];
  /** A string is a line of comment. */
  readonly contents: readonly (Item | string)[];
}

const CAPS = { butt: 'butt', round: 'round', square: 'projecting' } as const;
const ANCHORS = { left: 'sw', center: 's', right: 'se' } as const;
/** In ems. Tk anchors text by the bottom of its line, which in most fonts is this far below the baseline. */
const DESCENT = 0.24;

export async function canvasOf(
  scene: Scene,
  settings: TkSettings,
  context: DriverContext,
): Promise<Canvas> {
  const page = itemAt(
    settings.wholePage ? onPaper(scene, { ...settings, poster: false }, context) : scene.pages,
    0,
  );
  const grid = pixelGrid(page, settings);
  const contents: (Item | string)[][] = [commentLines(scene.comments)];
  const images = new Images(grid, settings, context.budget);
  for (const mark of page.marks) {
    contents.push(commentLines(mark.comments), await itemsOf(mark, grid, images));
  }
  const size = { width: String(grid.width), height: String(grid.height) };
  return {
    options: { ...size, background: page.background ?? WHITE, highlightthickness: '0' },
    images: images.files,
    contents: contents.flat(),
  };
}

async function itemsOf(mark: Mark, grid: PixelGrid, images: Images): Promise<Item[]> {
  if (mark.kind === 'path') return pathItems(mark, grid);
  return [mark.kind === 'text' ? textItem(mark, grid) : await imageItem(mark, grid, images)];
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
  const width = formatNumber((pen?.width ?? 0) * grid.pixelsPerBp, 1);
  return [
    ...(fill ? itemsWith('polygon', { fill: solidColor(fill) }) : []),
    ...(pen
      ? itemsWith('line', {
          fill: solidColor(pen.color),
          width,
          capstyle: CAPS[pen.cap],
          joinstyle: pen.join,
        })
      : []),
  ];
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

async function imageItem(mark: ImageMark, grid: PixelGrid, images: Images): Promise<Item> {
  const { minX, maxY } = mark.box;
  return {
    type: 'image',
    coordinates: inPixels([{ x: minX, y: maxY }], grid),
    options: { anchor: 'nw' },
    image: await images.indexOf(mark),
  };
}
