import { moveBox } from '../geometry/box.ts';
import { mapPath, mapSubpath } from '../geometry/path.ts';
import { add, type Point } from '../geometry/point.ts';
import type { Mark, PathMark, ShapeHint, Tip } from './scene.ts';

export function moveMark(mark: Mark, offset: Point): Mark {
  if (mark.kind === 'path') return movePathMark(mark, offset);
  const clip = mark.clip && moveBox(mark.clip, offset);
  if (mark.kind === 'text') return { ...mark, clip, position: add(mark.position, offset) };
  return { ...mark, clip, box: moveBox(mark.box, offset) };
}

export function movePathMark(mark: PathMark, offset: Point): PathMark {
  const move = (point: Point): Point => add(point, offset);
  const moveTip = (tip?: Tip): Tip | undefined =>
    tip && { ...tip, point: move(tip.point), aim: move(tip.aim) };
  const { arrows, clip, shape } = mark;
  const moved = { ...mark, path: mapPath(mark.path, move) };
  if (clip) moved.clip = moveBox(clip, offset);
  if (shape) moved.shape = moveShape(shape, offset);
  if (arrows) {
    moved.arrows = {
      spine: mapSubpath(arrows.spine, move),
      start: moveTip(arrows.start),
      end: moveTip(arrows.end),
    };
  }
  return moved;
}

function moveShape(shape: ShapeHint, offset: Point): ShapeHint {
  if (shape.kind === 'rectangle') return { ...shape, box: moveBox(shape.box, offset) };
  return { ...shape, center: add(shape.center, offset) };
}
