import { type Box, boxCenter, boxHeight, boxWidth, growBox } from '../../../geometry/box.ts';
import type { Matrix } from '../../../geometry/matrix.ts';
import { rectangle } from '../../../geometry/shapes.ts';
import type { Picture } from '../../../model/figure.ts';
import { EM } from '../../../text/face.ts';
import { bundledFace } from '../../../text/font-store.ts';
import { printable, Typesetter } from '../../../text/layout.ts';
import type { View } from '../../request.ts';
import { derive } from '../../derive.ts';
import { plainPen } from '../pens.ts';
import type { ImageMark, Mark, Provenance } from '../../scene.ts';
import { viewBox } from '../view.ts';
import { baseName } from './find.ts';
import type { LoadedPicture } from './load.ts';

const FRAME_COLOR = '#808080';
const FRAME_WIDTH = 0.45;
const LABEL_FONT = 'Helvetica';
const LABEL_SIZE = 9;
/** Of the frame's width and height, the most that its label takes. */
const LABEL_SHARE = { width: 0.9, height: 0.5 } as const;
/** The middle of the lower-case letters, in ems above the baseline. */
const LABEL_MIDDLE = 0.27;

export function pictureMarks(
  source: Picture,
  loaded: LoadedPicture | undefined,
  from: Provenance,
  view: View,
): Mark[] {
  const box = viewBox(source.box, view);
  if (!loaded) return labelledFrame(source, box, from);
  const { mirrored = false, angle = 0 } = source;
  return [{ kind: 'image', ...from, ...loaded, box, mirrored, angle }];
}

/** It lies just inside the picture's box, so the page is the same with the picture and without. */
function labelledFrame(source: Picture, outer: Box, from: Provenance): Mark[] {
  const frameWidth =
    Math.min(FRAME_WIDTH, boxWidth(outer) / 2, boxHeight(outer) / 2) || FRAME_WIDTH;
  const box = growBox(outer, -frameWidth / 2);
  const content = printable(baseName(source.file)) || 'picture';
  const line = new Typesetter().setLine(content, bundledFace(LABEL_FONT));
  const size = Math.min(
    LABEL_SIZE,
    (LABEL_SHARE.width * boxWidth(outer) * EM) / line.advance,
    LABEL_SHARE.height * boxHeight(outer),
  );
  const center = boxCenter(box);
  const position = { x: center.x, y: center.y - LABEL_MIDDLE * size };
  return [
    derive(from, { path: rectangle(box), pen: plainPen(FRAME_COLOR, frameWidth) }),
    {
      kind: 'text',
      ...from,
      content,
      setByTex: false,
      tex: false,
      font: LABEL_FONT,
      size,
      color: FRAME_COLOR,
      position,
      align: 'center',
      angle: 0,
      line,
    },
  ];
}

/** The image's width and height on the page, before it is turned. */
export function uprightSize({ box, angle }: ImageMark): { width: number; height: number } {
  const [across, up] = [boxWidth(box), boxHeight(box)];
  return angle % 180 === 0 ? { width: across, height: up } : { width: up, height: across };
}

const QUARTER_TURN_COSINES = { 0: 1, 90: 0, 180: -1, 270: 0 } as const;
const QUARTER_TURN_SINES = { 0: 0, 90: 1, 180: 0, 270: -1 } as const;

/** From the unit square, with the image upright in it and y up, to the page. */
export function imageMatrix(mark: ImageMark): Matrix {
  const { box, angle, mirrored } = mark;
  const { width, height } = uprightSize(mark);
  const cos = QUARTER_TURN_COSINES[angle];
  const sin = QUARTER_TURN_SINES[angle];
  const across = mirrored ? -width : width;
  const [a, b, c, d] = [across * cos, across * sin, -height * sin, height * cos];
  return [a, b, c, d, (box.minX + box.maxX - a - c) / 2, (box.minY + box.maxY - b - d) / 2];
}
