import type { PatternName } from '../model/style.ts';
import type { Mark, TextMark } from './scene.ts';

/** `emulated`: the scene draws it by simpler means. `lost`: it is left out, with one warning. */
export type Support = 'native' | 'emulated' | 'lost';

/** What a language can do. The scene makes up for the rest before the driver sees it. */
export interface Capabilities {
  /** Emulated as polylines. */
  readonly curves: 'native' | 'emulated';
  /** Emulated as one subpath for each dash. */
  readonly dashes: 'native' | 'emulated';
  /** Emulated as lines cut to the shape. */
  readonly patterns: Support;
  /** Of native patterns, whether the language has this one. If not, it is emulated. */
  readonly showsPattern?: (name: PatternName) => boolean;
  /** Solid fills. Emulated by strokes of `finestLine`, side by side. A lost fill leaves its outline. */
  readonly fills: Support;
  /**
   * Fills with holes, in several parts, or with an outline that crosses itself. Emulated by simple
   * polygons that share edges: each filled mark then has one subpath, and either fill rule will do.
   * `non-zero`: the language has that rule, so only what the other would fill differently is emulated.
   */
  readonly holes: 'native' | 'non-zero' | 'emulated';
  /**
   * `gray`: colours become greys. `gray-fills`: fills do, but all lines and text are black.
   * `black`: there is only black and white, and other fills become hatching of the same darkness.
   */
  readonly colors: 'native' | 'gray' | 'gray-fills' | 'black';
  /**
   * A fill, or anything white, hides what is under it. Where ink can only be added, it is emulated
   * by cutting the earlier marks. Unless it is native, nothing white reaches the driver.
   */
  readonly overpainting: Support;
  /** Emulated as filled outlines or, without native fills, as strokes of `finestLine` side by side. */
  readonly lineWidths: Support;
  /**
   * `round`, `butt`: the only ends that the language has, with round or with mitred corners.
   * A wide line that needs others is emulated as a filled outline.
   */
  readonly capsAndJoins: 'native' | 'round' | 'butt' | 'lost';
  /** The width of the pen that emulates fills and wide lines, in bp. By default 0.4. */
  readonly finestLine?: number;
  /** Emulated by cutting paths, and text as outlines. Pictures and LaTeX source stay whole. */
  readonly clipping: 'native' | 'emulated';
  /**
   * `native`: the driver shows the glyphs that we set. `emulated`: it gets their outlines as paths.
   * `tex`: TeX sets all text. `tex-labels`: TeX sets the text that is flagged as TeX, and we the rest.
   */
  readonly text: 'native' | 'emulated' | 'tex' | 'tex-labels';
  /** Emulated as outlines. Where it is lost, and for LaTeX source, the text is set level. */
  readonly turnedText: Support;
  /** Whether the language has the font and the characters of a text. If not, it gets outlines. */
  readonly showsText?: (mark: TextMark) => boolean;
  /** `linked`: the output refers to the file. A lost picture leaves a labelled frame. */
  readonly pictures: 'embedded' | 'linked' | 'lost';
  /** The form in which the driver takes EPS and PDF pictures. Without one, it embeds them as bitmaps. */
  readonly vectorPictures?: 'eps' | 'pdf';
  /** The output describes areas or a size, and shows none of the marks. */
  readonly drawsNothing?: boolean;
  /** Its renderers round the page to the nearest pixel, so thin lines are kept clear of the edge. */
  readonly roundedToPixels?: boolean;
  /** One output holds several pages. */
  readonly pages?: boolean;
  /** The longest side that the language can describe, in bp. A larger drawing is scaled down. */
  readonly maxSide?: number;
}

/** Everything native: the starting point of most declarations. */
export const FULL_SUPPORT: Capabilities = {
  curves: 'native',
  dashes: 'native',
  patterns: 'native',
  fills: 'native',
  holes: 'native',
  colors: 'native',
  overpainting: 'native',
  lineWidths: 'native',
  capsAndJoins: 'native',
  clipping: 'native',
  text: 'native',
  turnedText: 'native',
  pictures: 'embedded',
};

/** Pictures are seen to as they are loaded. */
const FEATURES = Object.keys(FULL_SUPPORT).filter(
  (name) => name !== 'pictures',
) as (keyof Capabilities)[];

/** Whether the language takes these marks as they are, and needs none of the fallbacks. */
export function showsAll(marks: readonly Mark[], capabilities: Capabilities): boolean {
  const { showsPattern, showsText } = capabilities;
  return (
    FEATURES.every((feature) => ['native', 'tex'].includes(capabilities[feature] as string)) &&
    !showsPattern &&
    (!showsText || marks.every((mark) => mark.kind !== 'text' || showsText(mark)))
  );
}

/** Black, round pens and straight lines, as on a plotter: the starting point of the simplest languages. */
export const INK_ONLY: Capabilities = {
  ...FULL_SUPPORT,
  curves: 'emulated',
  dashes: 'emulated',
  patterns: 'emulated',
  fills: 'emulated',
  colors: 'black',
  overpainting: 'emulated',
  capsAndJoins: 'round',
  clipping: 'emulated',
  text: 'emulated',
  pictures: 'lost',
};
