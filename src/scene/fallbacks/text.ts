import { quote } from '../../diagnostics.ts';
import { modulo } from '../../geometry/point.ts';
import { textOutlines } from '../glyphs.ts';
import type { SceneRequest } from '../request.ts';
import type { Mark, TextMark } from '../scene.ts';
import { placeInClip } from './clipping.ts';
import { isWhite } from './colors.ts';
import { warnOfLoss } from './context.ts';

/** Text stays text where the language can show it, and becomes outlines where it cannot. */
export function adaptText(mark: TextMark, context: SceneRequest): Mark[] {
  const { turnedText } = context.capabilities;
  const isTurned = modulo(mark.angle, 360) !== 0;
  const needsOutlines =
    (isTurned && turnedText === 'emulated') ||
    !canShow(mark, context) ||
    needsCutting(mark, context);
  // The outlines of LaTeX source would show the source, not what it stands for.
  if (needsOutlines && !mark.tex) {
    if (mark.setByTex && !canShow(mark, context)) reportUnsettable(mark, context);
    return [textOutlines(mark, context.budget)];
  }
  if (!isTurned || turnedText === 'native') return [mark];
  warnOfLoss('text at an angle', mark, context);
  return [{ ...mark, angle: 0 }];
}

/** Only outlines can be cut. Characters that we lack would be lost in them. */
function needsCutting(mark: TextMark, { capabilities }: SceneRequest): boolean {
  if (capabilities.clipping === 'native' || mark.line.missing.length > 0) return false;
  return placeInClip(mark) === 'across';
}

const UTF_8_HINT = 'with -E 0 it is passed on as UTF-8, for a document that has such fonts';

function reportUnsettable({ line: { missing }, source }: TextMark, { report }: SceneRequest): void {
  if (missing.length > 0) {
    report.warn(`no font has the characters ${quote(missing.join(''))}`, {
      line: source?.line,
      hint: `supply one with --fallback-font FILE; ${UTF_8_HINT}`,
    });
  }
  report.note("text that LaTeX's standard fonts lack is drawn as outlines", {
    line: source?.line,
    hint: UTF_8_HINT,
  });
}

function canShow(mark: TextMark, { capabilities }: SceneRequest): boolean {
  const { text, colors, overpainting, showsText } = capabilities;
  const lacksWhite = colors === 'gray-fills' || overpainting === 'emulated';
  if (text === 'emulated' || (lacksWhite && isWhite(mark.color))) return false;
  return showsText?.(mark) ?? true;
}
