import type { RgbColor } from '../../model/color.ts';
import { assemble, rule, type TexBox } from './boxes.ts';

/** In points: LaTeX's \fboxrule and \fboxsep. */
export const RULE = 0.4;
export const PADDING = 3;

export function onBackground(box: TexBox, margin: number, color: RgbColor | undefined): TexBox {
  const outer = {
    width: box.width + 2 * margin,
    height: box.height + margin,
    depth: box.depth + margin,
  };
  const background = color ? rule(outer, color) : { ...outer, items: [] };
  return assemble(outer.width, [{ box: background }, { box, x: margin }]);
}

export function framed(content: TexBox, color: RgbColor | undefined): TexBox {
  const box = onBackground(content, RULE, undefined);
  const { width, height, depth } = box;
  const level = rule({ width, height: RULE, depth: 0 }, color);
  const upright = rule({ width: RULE, height, depth }, color);
  return assemble(width, [
    { box },
    { box: level, y: -depth },
    { box: level, y: height - RULE },
    { box: upright },
    { box: upright, x: width - RULE },
  ]);
}

export const padded = (box: TexBox): TexBox => onBackground(box, PADDING, undefined);
