import { baseName } from '../../../file-names.ts';
import { type Box, boxCenter, boxHeight, boxWidth, growBox } from '../../../geometry/box.ts';
import { rectangle } from '../../../geometry/shapes.ts';
import type { Picture } from '../../../model/figure.ts';
import { EM } from '../../../text/face.ts';
import { bundledFace } from '../../../text/font-store.ts';
import { printable, Typesetter } from '../../../text/layout.ts';
import { derive, plainPen } from '../../derive.ts';
import type { Mark, Provenance } from '../../scene.ts';
import { type View, viewBox } from '../view.ts';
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
