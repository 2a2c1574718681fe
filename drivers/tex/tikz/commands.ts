import { boxCenter } from '../../../src/geometry/box.ts';
import type { Image } from '../../../src/images/image.ts';
import { Memo } from '../../../src/memoize.ts';
import { withoutHeads } from '../../../src/scene/queries.ts';
import type { ImageMark, Mark, Page, TextMark } from '../../../src/scene/scene.ts';
import type { DriverContext } from '../../driver.ts';
import { formatNumber } from '../../shared/numbers.ts';
import { includeGraphics } from '../shared/pictures.ts';
import { type FontSettings, isInSymbols, texFont } from '../shared/text.ts';
import { nodeText } from './node-text.ts';
import { points } from '../shared/units.ts';
import { Tips } from './arrows.ts';
import type { Geometry } from './geometry.ts';
import type { Paints } from './paint.ts';
import { isCutOnPurpose, LABEL_STYLE } from './sizing.ts';
import type { Style } from './styles.ts';

/** One TikZ command, whose options and geometry are not yet spelled. */
export interface Command {
  readonly mark: Mark;
  readonly style: Style;
  /** Of a node. */
  readonly content: string;
}

const ANCHORS = { left: '', center: 'anchor=base', right: 'anchor=base east' } as const;

const IMAGE_STYLE: Style = {
  command: '\\node',
  facets: [{ options: 'inner sep=0pt, anchor=center, transform shape' }],
};

/** Chooses the command for each mark of a page. */
export class Commands {
  private readonly tips = new Tips();
  private readonly textStyles = new Memo<Style>();

  constructor(
    private readonly page: Page,
    private readonly paints: Paints,
    private readonly pictures: ReadonlyMap<Image, string>,
    private readonly settings: FontSettings,
    private readonly context: DriverContext,
  ) {}

  for(marks: readonly Mark[]): Command[] {
    return withoutHeads(marks, (shaft) => this.tips.facetFor(shaft) !== undefined).map((mark) => {
      if (mark.kind === 'path') {
        return { mark, style: this.paints.styleOf(mark, this.tips.facetFor(mark)), content: '' };
      }
      return mark.kind === 'text' ? this.forText(mark) : this.forImage(mark);
    });
  }

  /** What follows a command's options. A line may break between the pieces. */
  piecesOf({ mark, style, content }: Command, geometry: Geometry): string[] {
    if (mark.kind === 'path') {
      return style.hasTips && mark.arrows
        ? this.tips.pieces(mark, mark.arrows, geometry)
        : geometry.outline(mark.path);
    }
    const position = mark.kind === 'text' ? mark.position : boxCenter(mark.box);
    return [`at ${geometry.point(position)}`, `{${content}}`];
  }

  private forText(mark: TextMark): Command {
    const { font, size, color, align, angle } = mark;
    const isOverlay = isCutOnPurpose(mark, this.page);
    const keys = [isOverlay, isInSymbols(mark), angle, font, size, color, align];
    const style = this.textStyles.get(keys, () => {
      const selection = texFont(mark, this.settings);
      const fontName = font.replace(/^latex-|-Roman$/, '').toLowerCase();
      const facets = [
        { options: LABEL_STYLE },
        { name: `${fontName} ${points(size)}pt`, options: selection && `font=${selection}` },
        { options: this.paints.colorName(color) },
        { options: ANCHORS[align] },
        { options: angle === 0 ? '' : `rotate=${formatNumber(angle)}` },
        { options: isOverlay ? 'overlay' : '' },
      ];
      return { command: '\\node', facets };
    });
    return { mark, style, content: nodeText(mark, this.settings, this.context) };
  }

  private forImage(mark: ImageMark): Command {
    const content = includeGraphics(mark, this.pictures.get(mark.image) ?? '');
    return { mark, style: IMAGE_STYLE, content };
  }
}
