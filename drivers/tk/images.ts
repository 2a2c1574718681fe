import type { Budget } from '../../src/budget.ts';
import { toBase64 } from '../../src/bytes.ts';
import { boxHeight, boxWidth } from '../../src/geometry/box.ts';
import { encodePng } from '../../src/images/encode/png.ts';
import type { Image } from '../../src/images/image.ts';
import type { ImageMark } from '../../src/scene/scene.ts';
import { uprightPixels } from '../shared/pictures.ts';
import { checkPixelLimit, type PixelGrid } from '../shared/raster/grid.ts';
import type { SizeSettings } from '../shared/raster/options.ts';

/** The images of a canvas. Tk cannot scale or turn one, so a picture has one for each size and turn. */
export class Images {
  /** PNG files in base 64. */
  readonly files: string[] = [];
  private readonly indices = new Map<Image, Map<string, number>>();

  constructor(
    private readonly grid: PixelGrid,
    private readonly settings: SizeSettings,
    private readonly budget: Budget,
  ) {}

  async indexOf(mark: ImageMark): Promise<number> {
    const { grid } = this;
    const { image, box, angle, mirrored, source } = mark;
    const [width = 1, height = 1] = [boxWidth(box), boxHeight(box)].map(
      (side) => Math.round(side * grid.pixelsPerBp) || 1,
    );
    const forms = this.indices.get(image) ?? new Map<string, number>();
    const form = [width, height, angle, mirrored].join();
    const known = forms.get(form);
    if (known !== undefined) return known;

    checkPixelLimit({ ...grid, width, height }, this.settings);
    this.budget.spend('pictureCopies', width * height, source);
    const png = await encodePng(await uprightPixels(mark, { width, height }));
    const index = this.files.push(toBase64(png)) - 1;
    this.indices.set(image, forms.set(form, index));
    return index;
  }
}
