import type { AnyDriver, Driver, DriverContext } from '../../../drivers/driver.ts';
import { writeSvg } from '../../../drivers/web/svg/document.ts';
import type { Argument } from '../../options/values.ts';
import { FULL_SUPPORT } from '../../scene/capabilities.ts';
import type { SceneSettings } from '../../scene/options.ts';
import type { Scene } from '../../scene/scene.ts';
import type { Picture } from '../jobs.ts';
import { valuesFor } from './conversion.ts';
import { fileOf } from './files.ts';

/** A page lays out and paints SVG on its own thread. A longer one would make it stutter. */
const MAX_SVG_BYTES = 150_000;
/** In pixels: the longer side of the bitmap that is shown instead. */
const BITMAP_SIDE = 1800;

/** A driver whose output is the picture on the page: the drawing, as the options have it in a language. */
export class Preview {
  picture: Picture | undefined;

  readonly driver: Driver = {
    names: ['the preview'],
    description: 'the picture on the page',
    suffixes: ['.svg'],
    options: {},
    capabilities: FULL_SUPPORT,
    adjust: () => this.settingsOfLanguage(),
    write: async (scene, _, context) => {
      const [{ width, height }] = scene.pages;
      this.picture = { image: await imageOf(scene, context), width, height };
      return '';
    },
  };

  constructor(
    private readonly language: AnyDriver,
    private readonly given: readonly Argument[],
  ) {}

  private settingsOfLanguage(): SceneSettings {
    const { language, given } = this;
    if (!('write' in language)) return {};
    const values: object = valuesFor(language, given);
    const { capabilities, ...settings } = language.adjust?.({ ...values }) ?? {};
    const { text } = { ...language.capabilities, ...capabilities };
    // TeX sets text at its true size.
    return text === 'tex' ? { ...settings, trueFontSize: true } : settings;
  }
}

async function imageOf(scene: Scene, context: DriverContext): Promise<Blob> {
  // As outlines, text does not depend on the fonts of the user's machine.
  const svg = await writeSvg(scene, { text: 'outlines' }, context);
  if (svg.length <= MAX_SVG_BYTES) return fileOf(svg.parts(), 'preview.svg', 'image/svg+xml');

  const { withPaintedCanvas } = await import('../../../drivers/shared/raster/rasterize.ts');
  const settings = { width: BITMAP_SIDE, height: BITMAP_SIDE, allowsSeams: true };
  return withPaintedCanvas(scene.pages[0], settings, context.budget, (surface) =>
    surface.context.canvas.convertToBlob(),
  );
}
