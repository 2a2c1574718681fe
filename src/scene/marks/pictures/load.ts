import { quote } from '../../../diagnostics.ts';
import { fingerprint } from '../../../fingerprint.ts';
import { boxHeight, boxWidth } from '../../../geometry/box.ts';
import type { Meter } from '../../../geometry/meter.ts';
import { encodePng } from '../../../images/encode/png.ts';
import type { BitmapImage, Image, VectorImage } from '../../../images/image.ts';
import {
  alphaOf,
  grayPixel,
  ImageError,
  recolor,
  rgbOf,
  type Size,
} from '../../../images/raster.ts';
import { Memo } from '../../../memoize.ts';
import { luminance, toRgb } from '../../../model/color.ts';
import type { Picture } from '../../../model/figure.ts';
import { BP_PER_INCH } from '../../../model/units.ts';
import type { SceneRequest } from '../../request.ts';
import { findPicture } from './find.ts';

export interface LoadedPicture {
  readonly image: Image;
  readonly file: string;
}

/** A picture that cannot be shown, and why. */
class Unavailable extends Error {
  constructor(
    message: string,
    readonly hint?: string,
  ) {
    super(message);
  }
}

const VECTOR_PICTURE_DPI = 300;
const MAX_VECTOR_PICTURE_SIDE = 4000;
const MAX_NAME_LENGTH = 200;
/** A file is input too: each byte pays for this many in decoding, more than a photograph needs. */
const PREPAID_BYTES = 1000;

/** Loads the pictures of one figure, each file once, in the form that the language needs. */
export class PictureLoader {
  private readonly loading = new Memo<Promise<LoadedPicture>>();
  private readonly byContent = new Map<string, Promise<Image>>();

  constructor(private readonly request: SceneRequest) {}

  /** Warns and gives undefined where the picture cannot be shown. */
  async load(picture: Picture, magnification: number): Promise<LoadedPicture | undefined> {
    try {
      const size = bitmapSize(picture, magnification);
      return await this.loading.get([picture.file, picture.color], () => this.open(picture, size));
    } catch (error) {
      if (!(error instanceof Unavailable || error instanceof ImageError)) throw error;
      const hint = error instanceof Unavailable ? error.hint : undefined;
      this.tell('warn', picture, `${error.message}; drawn as a frame`, hint);
      return undefined;
    }
  }

  /** @param size in pixels, should a vector picture have to become a bitmap */
  private async open(picture: Picture, size: Size): Promise<LoadedPicture> {
    const { capabilities, settings, host, language } = this.request;
    if (capabilities.pictures === 'lost') throw new Unavailable(`${language} cannot show pictures`);

    const found = await findPicture(picture.file, settings.picturePath ?? [], host);
    if (!found) {
      const hint = 'put it beside the drawing, or name its folder with --picture-path DIR';
      throw new Unavailable('file not found', hint);
    }
    return { image: await this.imageOf(found.bytes, picture, size), file: found.file };
  }

  /** One picture may go by many names. */
  private async imageOf(bytes: Uint8Array, picture: Picture, size: Size): Promise<Image> {
    const { budget, capabilities } = this.request;
    const meter = budget.meter('pictureBytes', picture);
    const key = `${bytes.length} ${fingerprint(bytes)}`;
    const earlier = this.byContent.get(key);
    if (!earlier) {
      const prepaid = beyond(bytes.length * PREPAID_BYTES, meter);
      const image = this.decode(bytes, picture, size, prepaid);
      this.byContent.set(key, image);
      return image;
    }
    meter(bytes.length);
    const image = await earlier;
    // An XBM takes its object's colour, and each link is to name its own file.
    const isShared = image.format !== 'xbm' && capabilities.pictures === 'embedded';
    return isShared ? image : this.decode(bytes, picture, size, meter);
  }

  private async decode(
    bytes: Uint8Array,
    picture: Picture,
    size: Size,
    meter: Meter,
  ): Promise<Image> {
    const { capabilities, settings } = this.request;
    const { openImage } = await import('../../../images/open.ts');
    const image = await openImage(bytes, toRgb(picture.color ?? 'default'), meter);
    if (image.kind === 'bitmap' && image.ignoresTurn) {
      const hint = 'if it lies wrongly, turn it in the drawing';
      this.tell('note', picture, 'as in xfig, its EXIF orientation is ignored', hint);
    }

    const isEmbedded = capabilities.pictures === 'embedded';
    const gray = isEmbedded && settings.grayscale === true;
    const shown =
      image.kind === 'vector' && (isEmbedded || capabilities.vectorPictures)
        ? await this.embeddable(image, picture, size, gray)
        : image;
    if (settings.grayscale && !isEmbedded) {
      const hint = 'import a grey copy, or convert to a language that embeds it, such as pdftex';
      this.tell('warn', picture, 'it is only linked, so it keeps its colours despite -N', hint);
    }
    return shown.kind === 'bitmap' && gray ? toGrayImage(shown) : shown;
  }

  private async embeddable(
    image: VectorImage,
    picture: Picture,
    size: Size,
    gray: boolean,
  ): Promise<Image> {
    const { capabilities, host } = this.request;
    if (image.format === 'eps' && !image.box) {
      throw new ImageError('the EPS file has no bounding box');
    }
    const format = capabilities.vectorPictures;
    const fitsAsItIs = image.format === 'eps' && format === 'eps';
    if (fitsAsItIs && !gray) return image;

    const { convertVectorImage } = await import('./ghostscript.ts');
    const converted = await convertVectorImage(image, format ? { format, gray } : size, host);
    if (converted) return converted;
    if (fitsAsItIs) {
      const hint = 'install Ghostscript';
      this.tell('warn', picture, 'without Ghostscript, it keeps its colours despite -N', hint);
      return image;
    }
    const hint = 'install Ghostscript, or convert the picture to PNG and import that';
    throw new Unavailable(`showing ${image.format.toUpperCase()} here needs Ghostscript`, hint);
  }

  private tell(level: 'note' | 'warn', { file, line }: Picture, message: string, hint?: string) {
    const name = quote(file, MAX_NAME_LENGTH);
    this.request.report[level](`picture ${name}: ${message}`, { line, hint });
  }
}

function beyond(prepaid: number, meter: Meter): Meter {
  let left = prepaid;
  return (amount) => {
    meter(Math.max(amount - left, 0));
    left = Math.max(left - amount, 0);
  };
}

function bitmapSize({ box, angle = 0 }: Picture, magnification: number): Size {
  const sides = [boxWidth(box), boxHeight(box)];
  const [width = 0, height = 0] = angle % 180 === 0 ? sides : sides.reverse();
  const wanted = (magnification * VECTOR_PICTURE_DPI) / BP_PER_INCH;
  const pixelsPerBp = Math.min(wanted, MAX_VECTOR_PICTURE_SIDE / Math.max(width, height));
  return {
    width: Math.ceil(width * pixelsPerBp) || 1,
    height: Math.ceil(height * pixelsPerBp) || 1,
  };
}

async function toGrayImage(image: BitmapImage): Promise<BitmapImage> {
  const { width, height, data } = await image.pixels();
  const raster = recolor({ width, height, data: new Uint8Array(data) }, (pixel) =>
    grayPixel(Math.round(luminance(rgbOf(pixel))), alphaOf(pixel)),
  );
  const bytes = encodePng(raster);
  return { ...image, format: 'png', bytes, pixels: () => Promise.resolve(raster) };
}
