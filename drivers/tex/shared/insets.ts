import type { Point } from '../../../src/geometry/point.ts';
import type { Image } from '../../../src/images/image.ts';
import type { ImageMark, Mark, TextMark } from '../../../src/scene/scene.ts';
import type { DriverContext } from '../../driver.ts';
import { formatNumber } from '../../shared/numbers.ts';
import { ColorNames } from './colors.ts';
import type { TexSettings } from './options.ts';
import type { OptionalPackage } from './package-stand-ins.ts';
import { includeGraphics, linkPictures, type PictureRoute } from './pictures.ts';
import { styledText } from './text.ts';

/** A text or a picture as a LaTeX box of no size, and the point at which that belongs. */
export interface Inset {
  readonly position: Point;
  readonly box: string;
}

export const ALIGNMENT_LETTERS = { left: 'l', center: 'c', right: 'r' } as const;

/** Sets text about its position: aligned, on its baseline, and turned. */
export function anchored({ align, angle }: TextMark, text: string): string {
  const box = `\\makebox[0pt][${ALIGNMENT_LETTERS[align]}]{\\smash{${text}}}`;
  return angle === 0 ? box : `\\rotatebox{${formatNumber(angle)}}{${box}}`;
}

/** What LaTeX sets within a figure in any language: its text and its pictures. */
export class Insets {
  readonly colors = new ColorNames();

  private constructor(
    readonly marks: readonly Mark[],
    private readonly pictures: ReadonlyMap<Image, string>,
    private readonly settings: TexSettings,
    private readonly context: DriverContext,
  ) {}

  static async of(
    marks: readonly Mark[],
    route: PictureRoute,
    settings: TexSettings,
    context: DriverContext,
  ): Promise<Insets> {
    return new Insets(
      marks,
      await linkPictures(marks, route, settings, context),
      settings,
      context,
    );
  }

  /** The text in its font and colour. */
  text(mark: TextMark): string {
    return this.colors.selection(mark.color) + styledText(mark, this.settings, this.context);
  }

  picture(mark: ImageMark): string {
    return includeGraphics(mark, this.pictures.get(mark.image) ?? '');
  }

  inset(mark: TextMark | ImageMark): Inset {
    if (mark.kind === 'text') {
      return { position: mark.position, box: anchored(mark, this.text(mark)) };
    }
    // A turned picture may hang below its baseline.
    const box = `\\makebox[0pt][l]{\\raisebox{\\depth}[0pt][0pt]{${this.picture(mark)}}}`;
    return { position: { x: mark.box.minX, y: mark.box.minY }, box };
  }

  /** Call it once everything has been written. */
  packages(): OptionalPackage[] {
    const needsGraphics = this.marks.some(
      (mark) => mark.kind === 'image' || (mark.kind === 'text' && mark.angle !== 0),
    );
    return [
      ...(needsGraphics ? (['graphicx'] as const) : []),
      ...(this.colors.needPackage() ? (['color'] as const) : []),
    ];
  }
}
