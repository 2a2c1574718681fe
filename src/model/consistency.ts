import type { Box } from '../geometry/box.ts';
import type { FigureObject } from './figure.ts';
import type { Arrowhead } from './style.ts';

/** In bp. The mitre of a narrower head would reach beyond any page. */
export const SMALLEST_ARROWHEAD = 1e-3;

/** The rules that JSON Schema cannot state, for a value that fits the named definition. */
export function findInconsistency(definition: string, value: unknown): string | undefined {
  if (definition === 'box') return boxFault(value as Box);
  if (definition === 'arrowhead') return arrowheadFault(value as Arrowhead);
  return definition === 'object' ? objectFault(value as FigureObject) : undefined;
}

function boxFault({ minX, minY, maxX, maxY }: Box): string | undefined {
  return minX < maxX && minY < maxY ? undefined : 'minX and minY must be less than maxX and maxY';
}

function arrowheadFault({ width, length }: Arrowhead): string | undefined {
  const usable = Math.min(Math.abs(width), length) >= SMALLEST_ARROWHEAD;
  return usable ? undefined : 'an arrowhead needs a width and a length';
}

function objectFault(object: FigureObject): string | undefined {
  if (object.kind === 'spline' && object.shapes.length !== object.points.length) {
    return `expected a shape for each of ${object.points.length} points, found ${object.shapes.length}`;
  }
  if (object.kind === 'curve' && object.points.length % 3 !== 1) {
    return `expected a start and three points for each Bézier, found ${object.points.length} points`;
  }
  return undefined;
}
