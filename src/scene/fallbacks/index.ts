import { flattenedSize, straighten } from '../../geometry/flatten.ts';
import { appendAll } from '../../geometry/list.ts';
import type { SceneRequest } from '../request.ts';
import type { Mark, Page, PathMark, TextMark } from '../scene.ts';
import { clipOrWarn } from './clipping.ts';
import { reduceColors } from './colors.ts';
import { inPlaceOfOne, warnOfLoss } from './context.ts';
import { drawDashes } from './dashes.ts';
import { dropFill, hatchFill, shadeFill, splitFill } from './fills.ts';
import { adaptLine } from './lines.ts';
import { dropWhite, removeHiddenParts } from './overpainting.ts';
import { drawPattern } from './patterns.ts';
import { adaptText } from './text.ts';

type Fallback = (marks: readonly Mark[], context: SceneRequest) => readonly Mark[];
type Rewrite<Kind extends Mark> = (mark: Kind, context: SceneRequest) => Mark[];

/** Rewrites a page in the marks that a language can show. */
export function applyFallbacks(page: Page, request: SceneRequest): Page {
  let { marks } = page;
  for (const fallback of fallbacksFor(request)) marks = fallback(marks, request);
  return { ...page, marks };
}

/** In an order in which none brings back what an earlier one removed. */
function fallbacksFor({ capabilities }: SceneRequest): Fallback[] {
  const { text, patterns, dashes, clipping, colors, overpainting, fills, holes, curves } =
    capabilities;
  const hasAllPens = [capabilities.lineWidths, capabilities.capsAndJoins, colors].every(
    (support) => support === 'native',
  );
  const fallbacks: [needed: boolean, Fallback][] = [
    [true, onTexts(adaptText)],
    [patterns === 'emulated' || capabilities.showsPattern !== undefined, onPaths(adaptPattern)],
    [patterns === 'lost', onPaths(dropPattern)],
    [dashes === 'emulated', onPaths((mark, { budget }) => drawDashes(mark, budget))],
    [clipping === 'emulated', onMarks(clipOrWarn)],
    [text === 'tex-labels', onTexts(clipLabel)],
    [colors !== 'native', onMarks(reduceColors)],
    [!hasAllPens, onPaths(adaptLine)],
    [colors === 'black' && fills !== 'lost', onPaths(shadeFill)],
    [overpainting === 'emulated', removeHiddenParts],
    [overpainting === 'lost', dropWhite],
    [fills === 'emulated', onPaths(hatchFill)],
    [fills === 'lost', onPaths(dropFill)],
    [holes !== 'native', onPaths(splitFill)],
    [curves === 'emulated', onPaths(drawPolylines)],
  ];
  return fallbacks.filter(([needed]) => needed).map(([, fallback]) => fallback);
}

function onMarks(rewrite: Rewrite<Mark>): Fallback {
  return (marks, context) => {
    // The list is copied only from the first mark that changes.
    let rewritten: Mark[] | undefined;
    marks.forEach((mark, index) => {
      const parts = rewrite(mark, context);
      if (parts.length === 1 && parts[0] === mark) rewritten?.push(mark);
      else appendAll((rewritten ??= marks.slice(0, index)), inPlaceOfOne(parts, context));
    });
    return rewritten ?? marks;
  };
}

function onPaths(rewrite: Rewrite<PathMark>): Fallback {
  return onMarks((mark, context) => (mark.kind === 'path' ? rewrite(mark, context) : [mark]));
}

function onTexts(rewrite: Rewrite<TextMark>): Fallback {
  return onMarks((mark, context) => (mark.kind === 'text' ? rewrite(mark, context) : [mark]));
}

/** The labels of a pair lie over the graphic, where its clipping does not reach them. */
function clipLabel(mark: TextMark, context: SceneRequest): Mark[] {
  return mark.setByTex ? clipOrWarn(mark, context) : [mark];
}

function drawPolylines(mark: PathMark, { budget }: SceneRequest): PathMark[] {
  if (mark.path.isStraight) return [mark];
  budget.spend('points', flattenedSize(mark.path), mark.source);
  return [{ ...mark, path: straighten(mark.path) }];
}

function adaptPattern(mark: PathMark, { capabilities, budget }: SceneRequest): PathMark[] {
  const isNative = mark.pattern && capabilities.showsPattern?.(mark.pattern.name);
  return isNative ? [mark] : drawPattern(mark, budget);
}

function dropPattern(mark: PathMark, context: SceneRequest): PathMark[] {
  if (!mark.pattern) return [mark];
  warnOfLoss('fill patterns', mark, context);
  return [{ ...mark, pattern: undefined }];
}
