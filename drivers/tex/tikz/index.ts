import type { Scene } from '../../../src/scene/scene.ts';
import { defineDriver, type DriverContext } from '../../driver.ts';
import type { ByteWriter } from '../../shared/byte-writer.ts';
import { TEX_SUPPORT } from '../shared/capabilities.ts';
import { texSceneSettings } from '../shared/options.ts';
import { tikzOptions, type TikzSettings } from './options.ts';
import { writePlain } from './plain.ts';

export const tikz = defineDriver({
  names: ['tikz'],
  description: 'TikZ picture for LaTeX, made to be edited',
  suffixes: ['.tex', '.tikz', '.pgf'],
  capabilities: TEX_SUPPORT,
  options: tikzOptions,
  adjust: texSceneSettings,
  write: writeTikz,
});

async function writeTikz(
  scene: Scene,
  settings: TikzSettings,
  context: DriverContext,
): Promise<ByteWriter> {
  if (settings.editable) {
    return (await import('./editable/picture.ts')).writeEditable(scene, settings, context);
  }
  return writePlain(scene, settings, context);
}
