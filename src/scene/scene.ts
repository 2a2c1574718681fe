import type { StrokeGeometry } from '../geometry/bounds.ts';
import type { Box } from '../geometry/box.ts';
import type { DashPattern } from '../geometry/dash.ts';
import type { Path, Subpath } from '../geometry/path.ts';
import type { Point } from '../geometry/point.ts';
import type { Image } from '../images/image.ts';
import type { Color, RgbColor } from '../model/color.ts';
import type { Drawable, Figure, Group, QuarterTurn, TextAlignment } from '../model/figure.ts';
import type { Font } from '../model/fonts.ts';
import type { Paper } from '../model/paper.ts';
import type { Arrowhead, DashStyle, Pattern } from '../model/style.ts';
import type { Units } from '../model/units.ts';
import type { TextLine } from '../text/layout.ts';

/**
 * What is on the page. Lengths are in bp from the page's lower left corner, y grows upwards, and
 * angles are in degrees, counter-clockwise. Magnification has been applied to everything.
 */
export interface Scene {
  /** Only a driver that declares `pages` gets more than one. */
  readonly pages: readonly [Page, ...Page[]];
  readonly comments: readonly string[];
  readonly units: Units;
  readonly magnification: number;
  readonly paper: Paper;
  readonly transparentColor: Figure['transparentColor'];
}

export interface Page {
  readonly width: number;
  readonly height: number;
  /** Where the drawing's own origin lies. It may be far outside the page. */
  readonly origin: Point;
  /** In a half of a pair, the point that lies on the same point of the other half. */
  readonly meetingPoint?: Point;
  /** The page has the size that its author set, not that of its contents. */
  readonly framed: boolean;
  /** The first mark already paints it. It is here for outputs that are larger than the page. */
  readonly background: RgbColor | undefined;
  /** Likewise, marks already draw it. */
  readonly grid?: Grid;
  /** In paint order. */
  readonly marks: readonly Mark[];
  /** The outlines of objects that draw nothing, for languages that describe areas. */
  readonly invisible: readonly PathMark[];
}

/** Spacings in bp before magnification. Zero means no such lines. */
export interface Grid {
  readonly minor: number;
  readonly major: number;
}

export type Mark = PathMark | TextMark | ImageMark;

/** Where a mark came from. Whatever is derived from the mark inherits all of it. */
export interface Provenance {
  /** The object that the mark came from. The background and the grid have none. */
  readonly source?: Drawable;
  readonly groups?: Groups;
  /** The author's, on the first mark of an object or a group. */
  readonly comments?: readonly string[];
  /** The source of the TeX label that the mark is a typeset part of. */
  readonly label?: string;
  /** Nothing of the mark shows outside this box. */
  readonly clip?: Box;
}

/** The innermost group around an object, and those around that. All its members share one. */
export interface Groups {
  readonly innermost: Group;
  readonly outer: Groups | undefined;
}

export interface PathMark extends Provenance, Painting {
  readonly kind: 'path';
}

/** Painted in this order: the fill, the pattern, the stroke. */
export interface Painting {
  readonly path: Path;
  readonly fill?: Color;
  readonly pattern?: Pattern;
  readonly pen?: Pen;
  /** Glyphs are filled by the non-zero rule, everything else by the even-odd rule. */
  readonly nonZero?: boolean;
  /** The subpaths are simple polygons that do not overlap, so each can be filled alone. */
  readonly inPieces?: boolean;
  /** For a language that has arrow tips. Others draw the marks as they come. */
  readonly arrows?: Arrows;
  /** What the mark is, where it is not simply its source's outline. */
  readonly role?: 'arrowhead' | 'glyphs' | 'pattern' | 'grid' | 'background';
}

/** The mitre limit is 10. The width is never zero. Equal pens are one object. */
export interface Pen extends StrokeGeometry {
  readonly color: Color;
  readonly dash?: Dash;
}

export interface Dash extends DashPattern {
  readonly style?: DashStyle;
}

/**
 * A mark with `arrows` is a shaft, which stops short under its heads. The heads follow it as marks
 * with the role `arrowhead`, which a driver that draws its own tips leaves out.
 */
export interface Arrows {
  /** The shaft, continued by a straight stretch along each head's axis to its tip. */
  readonly spine: Subpath;
  readonly start?: Tip;
  readonly end?: Tip;
}

export interface Tip {
  /** Magnified, and with a line width above zero. */
  readonly head: Arrowhead;
  /** The end of the line, where the head's ink ends. */
  readonly point: Point;
  /** An earlier point of the line: the head looks from there towards `point`. */
  readonly aim: Point;
}

export interface TextMark extends Provenance {
  readonly kind: 'text';
  /** One line, without control characters. */
  readonly content: string;
  /** TeX chooses the glyphs, and `line` only estimates their extent. */
  readonly setByTex: boolean;
  /** The content is LaTeX source. Only where TeX sets the text. */
  readonly tex: boolean;
  /** It is LaTeX source that we could not typeset, so `line` is no more than a guess. */
  readonly isGuessed?: boolean;
  readonly font: Font;
  /** The em, in bp. */
  readonly size: number;
  readonly color: Color;
  /** On the baseline: the left end, the middle or the right end, as `align` says. */
  readonly position: Point;
  readonly align: TextAlignment;
  readonly angle: number;
  readonly line: TextLine;
}

export interface ImageMark extends Provenance {
  readonly kind: 'image';
  readonly image: Image;
  /** Where it was found: absolute, or relative to the drawing's folder. */
  readonly file: string;
  /** What the image fills after it has been mirrored left to right, if at all, and turned. */
  readonly box: Box;
  readonly mirrored: boolean;
  readonly angle: QuarterTurn;
}
