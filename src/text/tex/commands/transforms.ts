// The commands of graphicx that turn, scale and mirror a box.

import { boxAround, boxCorners } from '../../../geometry/box.ts';
import { compose, type Matrix, placement, transformPoint } from '../../../geometry/matrix.ts';
import { ORIGIN } from '../../../geometry/point.ts';
import { inksOf, type TexBox, transformItems } from '../boxes.ts';
import { TexError } from '../error.ts';
import { parseLength, parseNumber } from '../lengths.ts';
import { boxing, type Command, type Scope } from '../scope.ts';
import { pointIn } from './boxes.ts';

/** The result is moved to start at zero. */
function transformed({ width, height, depth, items }: TexBox, matrix: Matrix): TexBox {
  const corners = boxCorners({ minX: 0, minY: -depth, maxX: width, maxY: height });
  const around = boxAround(corners.map((corner) => transformPoint(matrix, corner)));
  const { minX = 0, minY = 0, maxX = 0, maxY = 0 } = around ?? {};
  const moved = transformItems(items, compose([1, 0, 0, 1, -minX, 0], matrix));
  return { width: maxX - minX, height: maxY, depth: -minY, items: moved };
}

function scaled(box: TexBox, x: number, y: number, { input }: Scope): TexBox {
  const items = box.items.flatMap((item) => {
    if (x === y || item.kind === 'ink') return [item];
    input.allowance.spend('mathNodes', item.content.length);
    return inksOf(item);
  });
  return transformed({ ...box, items }, [x, 0, 0, y, 0, 0]);
}

function rotatedBox(scope: Scope): TexBox {
  const { input } = scope;
  const options = input.optionalWord() ?? '';
  const letters = /^origin *= *([lrctbB]+)$/.exec(options)?.[1];
  if (options && !letters) input.remark(`\\rotatebox ignores its options ${options}`);
  const degrees = parseNumber(input.word());
  const box = scope.argumentBox();
  const pivot = letters ? pointIn(box, letters) : ORIGIN;
  return transformed(box, compose(placement(pivot, degrees), [1, 0, 0, 1, -pivot.x, -pivot.y]));
}

/** A side that is given as ! keeps the proportions. With a star, the height includes the depth. */
function resizedBox(scope: Scope): TexBox {
  const { input, style } = scope;
  const withDepth = input.accept('*');
  const [width, height] = [input.word(), input.word()];
  const box = scope.argumentBox();
  const factor = (length: string, natural: number): number | undefined => {
    if (length === '!') return undefined;
    if (natural === 0) throw new TexError('a box without a size cannot be resized');
    return parseLength(length, style, box) / natural;
  };
  const x = factor(width, box.width);
  const y = factor(height, box.height + (withDepth ? box.depth : 0));
  return scaled(box, x ?? y ?? 1, y ?? x ?? 1, scope);
}

export const TRANSFORM_COMMANDS: Record<string, Command> = {
  rotatebox: boxing(rotatedBox),
  resizebox: boxing(resizedBox),
  reflectbox: boxing((scope) => scaled(scope.argumentBox(), -1, 1, scope)),
  scalebox: boxing((scope) => {
    const x = scope.input.word();
    const y = scope.input.optionalWord() ?? x;
    return scaled(scope.argumentBox(), parseNumber(x), parseNumber(y), scope);
  }),
};
