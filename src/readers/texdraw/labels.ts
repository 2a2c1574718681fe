import { add, type Point, rotate, toRadians } from '../../geometry/point.ts';
import { BP_PER_PT } from '../../model/units.ts';
import { settled } from '../shared/settle.ts';
import { DEPTH } from '../shared/tex/context.ts';
import type { Label } from '../shared/tex/labels.ts';
import type { Arguments } from './arguments.ts';
import type { Picture } from './picture.ts';

/** Reads a place, if there is one, and the text. Only \vtext and \rtext have an angle, in degrees. */
export async function drawLabel(picture: Picture, read: Arguments, angle?: number): Promise<void> {
  const { document, sketch } = picture;
  const { line } = document.place;
  const pair = read.optionalPair();
  const tokens = document.input.argument();
  if (pair) picture.move(picture.absolute(pair));
  const { position, align, elevation } = picture.settings;
  picture.cover(position);

  const label = await document.label(tokens);
  const { content, ...lettering } = label.text;
  sketch.text(content, add(position, offsetOfBaseline(label, elevation, angle)), {
    ...lettering,
    depth: DEPTH.labels,
    line,
    ...(align !== 'left' && { align }),
    ...(angle && { angle: settled(angle) }),
  });
}

/** From the reference point, in bp. */
function offsetOfBaseline({ height, depth }: Label, elevation: number, angle?: number): Point {
  const upwards = (points: number): Point =>
    rotate({ x: 0, y: points * BP_PER_PT }, toRadians(angle ?? 0));
  if (angle === undefined || elevation > 0) return upwards(depth - elevation * (height + depth));
  // With v:B a label turns about its baseline, and LaTeX keeps its descent below and to the right.
  const descent = upwards(-depth);
  return { x: Math.max(-descent.x, 0), y: Math.min(-descent.y, 0) };
}
