import type { Scene } from '../../../src/scene/scene.ts';
import type { ByteWriter } from '../../shared/byte-writer.ts';
import type { DriverContext } from '../../driver.ts';
import { pictureWriter } from './document.ts';
import { EEPIC } from './eepic.ts';
import { EEPICEMU, EPIC } from './epic.ts';
import { LATEX } from './latex.ts';
import type { PictexSettings } from './options.ts';
import { pictexDialect } from './pictex.ts';

export const writeLatex = pictureWriter(LATEX);
export const writeEpic = pictureWriter(EPIC);
export const writeEepic = pictureWriter(EEPIC);
export const writeEepicemu = pictureWriter(EEPICEMU);

export function writePictex(
  scene: Scene,
  settings: PictexSettings,
  context: DriverContext,
): Promise<ByteWriter> {
  return pictureWriter(pictexDialect(settings.plotSymbol))(scene, settings, context);
}
