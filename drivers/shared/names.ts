import { baseName } from '../../src/scene/marks/pictures/find.ts';
import type { DriverContext } from '../driver.ts';

/** The output's name, or else the drawing's, without folder and suffix. */
export function outputStem({ outputName, fileName }: DriverContext): string | undefined {
  return baseName(outputName ?? fileName ?? '').replace(/\.[^.]*$/, '') || undefined;
}
