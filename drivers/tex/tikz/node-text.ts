import type { TextMark } from '../../../src/scene/scene.ts';
import type { DriverContext } from '../../driver.ts';
import { type FontSettings, texBody } from '../shared/text.ts';

/** It leaves work for the end of its group, which TikZ would take for a part of the path. */
const MATH_VERSION = /\\((un)?boldmath|mathversion)\b/;
/** TikZ takes a space off the end of a node. */
const ENDS_IN_SPACE = /\\(hspace\s*\{[^{}]*\}|q?quad|enskip| )\s*$/;

/** A text's body, such that a node shows it as a box would. */
export function nodeText(mark: TextMark, settings: FontSettings, context: DriverContext): string {
  const body = texBody(mark, settings, context);
  if (!mark.tex) return body;
  const whole = ENDS_IN_SPACE.test(body) ? `${body}\\null` : body;
  return MATH_VERSION.test(body) ? `{${whole}}` : whole;
}
