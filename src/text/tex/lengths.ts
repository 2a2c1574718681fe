import { boxCorners } from '../../geometry/box.ts';
import { transformPoint } from '../../geometry/matrix.ts';
import { BP_PER_CM, BP_PER_INCH, BP_PER_MM, BP_PER_PT } from '../../model/units.ts';
import { checkLabelLimit, LABEL_LIMITS } from './allowance.ts';
import type { Dimensions, TexBox } from './boxes.ts';
import { LabelError } from './error.ts';
import type { Style } from './style.ts';

/** In ems. */
export const X_HEIGHT = 0.43;

const DIDOT = 1238 / 1157;

export const POINTS_PER_UNIT: Readonly<Record<string, number>> = {
  pt: 1,
  pc: 12,
  dd: DIDOT,
  cc: 12 * DIDOT,
  sp: 2 ** -16,
  bp: 1 / BP_PER_PT,
  in: BP_PER_INCH / BP_PER_PT,
  cm: BP_PER_CM / BP_PER_PT,
  mm: BP_PER_MM / BP_PER_PT,
};

const LENGTH = /^([-+]?)\s*(\d*(?:[.,]\d*)?)\s*(?:true)?(\\?[a-z]+)(?:\s*(?:plus|minus).*)?$/;

/** In points. `box` is what \width, \height and \depth refer to. */
export function parseLength(text: string, style: Style, box?: Dimensions): number {
  const { size, leading, lineWidth } = style;
  const [, sign = '', number = '', unit = ''] = LENGTH.exec(text) ?? [];
  const units = new Map(
    Object.entries({
      ...POINTS_PER_UNIT,
      em: size,
      ex: X_HEIGHT * size,
      '\\baselineskip': leading,
      ...(lineWidth !== undefined && { '\\linewidth': lineWidth, '\\hsize': lineWidth }),
      '\\fill': 0,
      ...(box && {
        '\\width': box.width,
        '\\height': box.height,
        '\\depth': box.depth,
        '\\totalheight': box.height + box.depth,
      }),
    }),
  );
  const length = Number(sign + (number.replace(',', '.') || '1')) * (units.get(unit) ?? NaN);
  if (Math.abs(length) < LABEL_LIMITS.side.max) return length;
  throw new LabelError(`${text} is not a length that can be used`);
}

const MAX_FACTOR = 1000;

export function parseNumber(text: string): number {
  const value = Number(text || NaN);
  if (Math.abs(value) <= MAX_FACTOR) return value;
  throw new LabelError(`${text} is not a number that can be used`);
}

/** Repeated scaling could take a box past any page, or its ink, where the box itself has no size. */
export function checkSize({ width, height, depth, items }: TexBox): void {
  checkReach(width, height, depth);
  for (const item of items) {
    if (item.kind === 'words') checkReach(item.size, item.position.x, item.position.y);
    else {
      for (const corner of boxCorners(item.outline.box)) {
        const { x, y } = transformPoint(item.matrix, corner);
        checkReach(x, y);
      }
    }
  }
}

function checkReach(...lengths: number[]): void {
  for (const length of lengths) checkLabelLimit('side', Math.abs(length));
}
