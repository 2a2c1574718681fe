import { straighten } from '../../geometry/path.ts';
import type { SceneRequest } from '../context.ts';
import { textOutlines } from '../glyphs.ts';
import type { Mark, Page, PathMark } from '../scene.ts';
import { paintsSomething } from '../shapes.ts';
import type { Budget } from './budget.ts';
import { applyClip } from './clipping.ts';
import { drawDashes } from './dashes.ts';
import { drawPattern } from './patterns.ts';

type Fallback = (mark: Mark) => Mark[];

/** Rewrites a page in the marks that a language can show. */
export function applyFallbacks(page: Page, request: SceneRequest, budget: Budget): Page {
  let { marks } = page;
  for (const fallback of fallbacksFor(request, budget)) {
    marks = marks.flatMap(fallback).filter(shows);
  }
  return { ...page, marks };
}

/** In an order in which none brings back what an earlier one removed. */
function fallbacksFor(request: SceneRequest, budget: Budget): Fallback[] {
  const { text, patterns, dashes, clipping, curves } = request.capabilities;
  const fallbacks: Fallback[] = [];
  if (text === 'emulated') {
    fallbacks.push((mark) => [mark.kind === 'text' ? textOutlines(mark) : mark]);
  }
  if (patterns === 'emulated') fallbacks.push(onPaths((mark) => drawPattern(mark, budget)));
  if (patterns === 'lost') fallbacks.push(onPaths((mark) => dropPattern(mark, request)));
  if (dashes === 'emulated') fallbacks.push(onPaths((mark) => drawDashes(mark, budget)));
  if (clipping === 'emulated') fallbacks.push(applyClip);
  if (curves === 'emulated') fallbacks.push(onPaths(drawPolylines));
  return fallbacks;
}

function onPaths(fallback: (mark: PathMark) => PathMark[]): Fallback {
  return (mark) => (mark.kind === 'path' ? fallback(mark) : [mark]);
}

function shows(mark: Mark): boolean {
  return mark.kind !== 'path' || (mark.path.length > 0 && paintsSomething(mark));
}

function drawPolylines(mark: PathMark): PathMark[] {
  return [{ ...mark, path: mark.path.map((subpath) => straighten(subpath)) }];
}

function dropPattern(mark: PathMark, { language, report }: SceneRequest): PathMark[] {
  if (!mark.pattern) return [mark];
  report.warn(`${language} cannot show fill patterns`, { line: mark.source?.line });
  return [{ ...mark, pattern: undefined }];
}
