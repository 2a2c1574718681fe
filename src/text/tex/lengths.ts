import { boxCorners } from '../../geometry/box.ts';
import { transformPoint } from '../../geometry/matrix.ts';
import { checkLabelLimit, LABEL_LIMITS } from './allowance.ts';
import type { Dimensions, TexBox } from './boxes.ts';
import { TexError } from './error.ts';
import { fontLength, type Style } from './style.ts';
import { POINTS_PER_UNIT } from './tex-units.ts';

const LENGTH = /^([-+]?)\s*(\d*(?:[.,]\d*)?)\s*(?:true)?(\\?[a-z]+)(?:\s*(?:plus|minus).*)?$/;

/** In points. `box` is what \width, \height and \depth refer to. */
export function parseLength(text: string, style: Style, box?: Dimensions): number {
  const { leading, lineWidth } = style;
  const [, sign = '', number = '', unit = ''] = LENGTH.exec(text) ?? [];
  const units = new Map(
    Object.entries({
      ...POINTS_PER_UNIT,
      // Only these two need the font's table, which a browser has to fetch.
      ...(unit === 'em' && { em: fontLength('quad', style) }),
      ...(unit === 'ex' && { ex: fontLength('xHeight', style) }),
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
  throw new TexError(`${text} is not a length that can be used`);
}

const MAX_FACTOR = 1000;

export function parseNumber(text: string): number {
  const value = Number(text || NaN);
  if (Math.abs(value) <= MAX_FACTOR) return value;
  throw new TexError(`${text} is not a number that can be used`);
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
