import test from 'ava';
import { cubicAt, speedAt } from '../../src/geometry/bezier.ts';
import { strokeBounds } from '../../src/geometry/bounds.ts';
import { chain } from '../../src/geometry/segments.ts';

const SAMPLES = 20_000;
const SLACK = 0.06;

/** The box of a butt-capped stroke, from many of its cross-sections. */
function sampledBounds(cubic, radius) {
  const edges = Array.from({ length: SAMPLES + 1 }, (_, index) => {
    const { x, y } = cubicAt(cubic, index / SAMPLES);
    const speedIn = (axis) => speedAt(...cubic.map((point) => point[axis]), index / SAMPLES);
    const velocity = { x: speedIn('x'), y: speedIn('y') };
    const scale = radius / Math.hypot(velocity.x, velocity.y);
    return [1, -1].map((side) => ({
      x: x - side * scale * velocity.y,
      y: y + side * scale * velocity.x,
    }));
  }).flat();
  const [xs, ys] = [edges.map(({ x }) => x), edges.map(({ y }) => y)];
  return {
    minX: Math.min(...xs),
    minY: Math.min(...ys),
    maxX: Math.max(...xs),
    maxY: Math.max(...ys),
  };
}

test('the box holds the inner edge of a wide line where it folds over in a hook', (t) => {
  const cubic = [
    { x: 0, y: 0 },
    { x: 0, y: -38.75 },
    { x: 68.75, y: -85.25 },
    { x: 67.75, y: -87 },
  ];
  const box = strokeBounds(chain([cubic]), { width: 10, cap: 'butt', join: 'miter' });
  for (const [side, expected] of Object.entries(sampledBounds(cubic, 5))) {
    t.true(Math.abs(box[side] - expected) < SLACK, `${side} is ${box[side]}, not ${expected}`);
  }
});
