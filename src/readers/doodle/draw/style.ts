import { WHITE } from '../../../model/color.ts';
import type { PostScriptFont } from '../../../model/fonts.ts';
import type { Fill, Stroke } from '../../../model/style.ts';
import { BP_PER_MM } from '../../../model/units.ts';
import { EM } from '../../../text/face.ts';
import { bundledFace } from '../../../text/font-store.ts';
import { Typesetter } from '../../../text/layout.ts';
import type { Lettering } from '../../shared/sketch.ts';

export const DEPTH = { faces: 60, edges: 50, curvedArrows: 40, text: 30, signs: 20, onSigns: 10 };

export const PEN: Stroke = { color: 'default', width: 1 };
export const HAIRLINE: Stroke = { color: 'default', width: 0 };
export const INK: Fill = { color: 'default' };
export const BLANK: Fill = { color: WHITE };

type Type = Lettering & { font: PostScriptFont };

export function type(font: PostScriptFont, size: number): Type {
  return { font, size, color: 'default', depth: DEPTH.text };
}

/** In mm. The height is that of a tall letter, so that lines are spaced evenly whatever they say. */
export function measure({ font, size }: Type, text = ''): { width: number; height: number } {
  const line = (content: string) => new Typesetter().setLine(content, bundledFace(font));
  const mmPerUnit = size / EM / BP_PER_MM;
  return { width: line(text).advance * mmPerUnit, height: (line('l').ink?.maxY ?? 0) * mmPerUnit };
}
