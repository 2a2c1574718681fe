import { fontTraits } from '../../../src/model/fonts.ts';
import type { TextMark } from '../../../src/scene/scene.ts';
import { isStandardText } from '../../shared/desktop-fonts.ts';
import { nfssNames } from '../../tex/shared/fonts.ts';

/** The ASCII that the encoding 8r has in its usual places, and that a MetaPost string can hold. */
const PLAIN_TEXT = /^[ !#-&(-_a-~]+$/;

/** The letters for a weight in the file names of TeX's fonts. */
const WEIGHTS: Record<string, string> = { m: 'r', mc: 'r', l: 'l', b: 'b', bc: 'b', db: 'd' };
const BOOK_WEIGHTS: Record<string, string> = { pag: 'k', pzc: 'm' };
const SHAPES: Record<string, string> = { it: 'i', sl: 'o' };

export function isInPlainFont(mark: TextMark): boolean {
  return isStandardText(mark) && PLAIN_TEXT.test(mark.content);
}

/** The name of a standard font's metrics, such as `ptmbi8r`. */
export function metricsName({ font }: TextMark): string {
  const { family, series, shape } = nfssNames(font);
  const weight = (fontTraits(font).bold ? undefined : BOOK_WEIGHTS[family]) ?? WEIGHTS[series];
  return `${family}${weight ?? ''}${SHAPES[shape] ?? ''}8r${series.endsWith('c') ? 'n' : ''}`;
}
