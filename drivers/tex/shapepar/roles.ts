import type { Area } from '../../../src/geometry/areas.ts';
import { pathBounds } from '../../../src/geometry/bounds.ts';
import { type Box, boxHeight, boxWidth } from '../../../src/geometry/box.ts';
import { flatten } from '../../../src/geometry/flatten.ts';
import { returnsToStart, type Subpath } from '../../../src/geometry/path.ts';
import { rectangle } from '../../../src/geometry/shapes.ts';
import { pageBounds } from '../../../src/scene/bounds.ts';
import type { Page } from '../../../src/scene/scene.ts';
import type { DriverContext } from '../../driver.ts';
import { commentLines } from '../../shared/comments.ts';
import { objectOutlines } from '../../shared/object-outlines.ts';

export interface Outline extends Area {
  readonly box: Box;
}

/** A part of the paragraph. The text fills one piece before it goes on to the next. */
export interface Piece {
  readonly added: Outline[];
  readonly holes: Outline[];
}

const SIGN_AND_GROUP = /^([+-])\s*([\p{L}\p{N}_]*)$/u;
const REFERENCES = ['center', 'width', 'height'] as const;

export type References = Partial<Record<(typeof REFERENCES)[number], Box>>;

/** What the author's comments make of the objects. */
export function rolesOn(page: Page, { report, budget }: DriverContext) {
  const groups = new Map<string, Piece>();
  const references: References = {};
  const unmarked: Outline[] = [];
  for (const [source, subpath] of objectOutlines(page, budget)) {
    if (source.kind === 'text') continue;
    const outline = outlineAlong(subpath);
    const comments = commentLines(source.comments).map((comment) => comment.trim());
    const signs = comments.map((comment) => SIGN_AND_GROUP.exec(comment)).filter((sign) => !!sign);
    const named = REFERENCES.filter((reference) => comments.includes(reference));
    for (const reference of named) references[reference] = outline.box;
    for (const [, sign, group = ''] of signs) {
      const piece = groups.get(group) ?? { added: [], holes: [] };
      groups.set(group, piece);
      (sign === '+' ? piece.added : piece.holes).push(outline);
    }
    if (signs.length + named.length === 0 && isClosed(subpath)) unmarked.push(outline);
  }

  const pieces = [...groups].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, piece]) => piece);
  if (pieces.some(({ added }) => added.length > 0)) {
    if (pieces.some(({ added }) => added.length === 0)) {
      report.warn('a hole is in a group that adds nothing', {
        hint: 'a hole marked -NAME is cut only from the objects marked +NAME',
      });
    }
    return { pieces, references };
  }
  return { pieces: [{ added: unmarked, holes: pieces.flatMap(({ holes }) => holes) }], references };
}

export function pageOutline(page: Page): Outline {
  return outlineAlong(rectangle(pageBounds(page)));
}

export const hasArea = ({ box }: Outline): boolean => boxWidth(box) > 0 && boxHeight(box) > 0;

function outlineAlong(subpath: Subpath): Outline {
  const { x, y } = subpath.start;
  const box = pathBounds(subpath) ?? { minX: x, minY: y, maxX: x, maxY: y };
  return { polygons: [flatten(subpath)], box };
}

const isClosed = (subpath: Subpath): boolean => subpath.isClosed || returnsToStart(subpath);
