// Reads an output back as pixels, with no program but Node, and with no code of the converter.
//
// A reader gives `{ box: [minX, minY, maxX, maxY], yDown, marks }`, in bp. A mark is
// `{ path, fill, evenOdd, pen, clip }` or `{ text, at, share, angle, font, size, color, clip }`,
// where `share` is the part of the text's width that lies before `at`.

import { join } from 'node:path';
import { createCanvas, GlobalFonts, loadImage, Path2D } from '@napi-rs/canvas';
import { ROOT } from '../tools.js';
import { readMetapost } from './metapost.js';
import { toRadians } from './paths.js';
import { readEps, readPdf } from './pdf-and-eps.js';
import { readPict2e } from './pict2e.js';
import { readPstricks } from './pstricks.js';
import { readSvg } from './svg.js';
import { lookUp } from './terms.js';
import { readTikz } from './tikz.js';

export const PIXELS_PER_BP = 10;

const READERS = {
  tikz: readTikz,
  pdf: readPdf,
  svg: readSvg,
  eps: readEps,
  pict2e: readPict2e,
  pstricks: readPstricks,
  mp: readMetapost,
};

const FACES = { Helvetica: 'NimbusSans-Regular', Courier: 'NimbusMonoPS-Regular' };
for (const face of Object.values(FACES)) {
  GlobalFonts.registerFromPath(join(ROOT, 'fonts', `${face}.otf`), face);
}

/** Gives the page's size in bp, and a canvas's context that holds it on white. A PNG must have the same resolution. */
export async function readBack(language, bytes) {
  if (language === 'png') {
    const image = await loadImage(bytes);
    const size = [image.width / PIXELS_PER_BP, image.height / PIXELS_PER_BP];
    const context = whitePage(size);
    context.drawImage(image, 0, 0);
    return { size, context };
  }
  const { box, yDown, marks } = READERS[language](Buffer.from(bytes).toString('latin1'));
  const [minX, minY, maxX, maxY] = box;
  const size = [maxX - minX, maxY - minY];
  const context = whitePage(size);
  context.scale(PIXELS_PER_BP, yDown ? PIXELS_PER_BP : -PIXELS_PER_BP);
  context.translate(-minX, yDown ? -minY : -maxY);
  for (const mark of marks) {
    context.save();
    if (mark.clip) context.clip(toPath2D(mark.clip));
    if (mark.path) paintPath(context, mark);
    else paintText(context, mark, yDown);
    context.restore();
  }
  return { size, context };
}

function whitePage(size) {
  const [width, height] = size.map((side) => Math.round(side * PIXELS_PER_BP));
  const context = createCanvas(width, height).getContext('2d');
  context.fillStyle = '#ffffff';
  context.fillRect(0, 0, width, height);
  return context;
}

function toPath2D(path) {
  const data = path.map(({ points, closed }) => `M${points.join('L')}${closed ? 'Z' : ''}`);
  return new Path2D(data.join(''));
}

function paintPath(context, { path, fill, evenOdd, pen }) {
  const outline = toPath2D(path);
  if (fill) {
    context.fillStyle = fill;
    context.fill(outline, evenOdd ? 'evenodd' : 'nonzero');
  }
  if (!pen) return;
  context.strokeStyle = pen.color;
  context.lineWidth = pen.width;
  context.lineCap = pen.cap ?? 'butt';
  context.lineJoin = pen.join ?? 'miter';
  context.miterLimit = pen.miterLimit ?? 10;
  context.setLineDash(pen.dash ?? []);
  context.lineDashOffset = pen.phase ?? 0;
  context.stroke(outline);
}

/** Skia fits small text to whole pixels, so it is set large and scaled down. */
const EM = 1000;

function paintText(context, { text, at, share = 0, angle = 0, font, size, color, advance }, yDown) {
  context.font = `${EM}px ${lookUp(FACES, font)}`;
  context.fillStyle = color;
  const { width } = context.measureText(text);
  context.translate(...at);
  context.scale(1, yDown ? 1 : -1);
  context.rotate(-toRadians(angle));
  context.scale(advance ? advance / width : size / EM, size / EM);
  context.fillText(text, -share * width, 0);
}
