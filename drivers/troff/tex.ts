import type { Scene, TextMark } from '../../src/scene/scene.ts';
import type { DriverContext } from '../driver.ts';
import type { ByteWriter } from '../shared/byte-writer.ts';
import { anchored } from '../tex/shared/insets.ts';
import { type FontSettings, styledText } from '../tex/shared/text.ts';
import { picture, place, strokes } from './picture.ts';

export function writeTpic(
  scene: Scene,
  settings: FontSettings,
  context: DriverContext,
): ByteWriter {
  const label = (mark: TextMark): string => {
    // A pic string can hold neither a double quote nor a line end, but TeX also knows them by code.
    const box = anchored(mark, styledText(mark, settings, context))
      .replaceAll('"', '^^22')
      .replace(/(?<!\\)%.*\n/, '');
    // pic lowers a string by half an ex, to centre it on its position.
    return `"\\raise.5ex\\hbox{${box}}" at ${place(mark.position)}`;
  };
  return picture(scene, (mark) => {
    if (mark.kind === 'text') return [label(mark)];
    return mark.kind === 'path' && mark.pen ? strokes(mark, mark.pen) : [];
  });
}
