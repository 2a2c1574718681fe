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
  /** Emulated by cutting the marks themselves. */
  readonly clipping: 'native' | 'emulated';
  /**
   * `native`: the driver shows the glyphs that we set. `emulated`: it gets their outlines as paths.
   * `tex`: TeX sets all text. `tex-labels`: TeX sets the text that is flagged as TeX, and we the rest.
   */
  readonly text: 'native' | 'emulated' | 'tex' | 'tex-labels';
  /** `linked`: the output refers to the file. A lost picture leaves a labelled frame. */
  readonly pictures: 'embedded' | 'linked' | 'lost';
  /** The form in which the driver embeds EPS and PDF pictures. Without one it gets bitmaps. */
  readonly vectorPictures?: 'eps' | 'pdf';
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
  clipping: 'native',
  text: 'native',
  pictures: 'embedded',
};
