// A path is a list of `{ points, closed }`, and a point is `[x, y]`. Curves become many short lines.

const STEPS = 90;
const SHARES = Array.from({ length: STEPS + 1 }, (_, step) => step / STEPS);

export const numbersIn = (text) => (text.match(/-?\d*\.?\d+/g) ?? []).map(Number);

export const toRadians = (degrees) => (degrees * Math.PI) / 180;

export const pointsOf = (numbers) =>
  numbers.flatMap((x, index) => (index % 2 === 0 ? [[x, numbers[index + 1]]] : []));

export const polyline = (points) => [{ points, closed: false }];
export const polygon = (points) => [{ points, closed: true }];

/** Angles are in degrees, from the x axis towards the y axis. */
export function arcPoints([x, y], [radiusX, radiusY], from, to, turn = 0) {
  const [cos, sin] = [Math.cos(toRadians(turn)), Math.sin(toRadians(turn))];
  return SHARES.map((share) => {
    const angle = toRadians(from + share * (to - from));
    const [u, v] = [radiusX * Math.cos(angle), radiusY * Math.sin(angle)];
    return [x + u * cos - v * sin, y + u * sin + v * cos];
  });
}

export const ellipse = (center, radii, turn) =>
  polygon(arcPoints(center, radii, 0, 360, turn).slice(0, -1));

/** From the corner with the smaller coordinates to the one with the larger. */
export function rectangle([x1, y1], [x2, y2], radius = 0) {
  const centers = [
    [x2 - radius, y2 - radius],
    [x1 + radius, y2 - radius],
    [x1 + radius, y1 + radius],
    [x2 - radius, y1 + radius],
  ];
  const corner = (center, index) =>
    arcPoints(center, [radius, radius], 90 * index, 90 * index + 90);
  return polygon(radius === 0 ? centers : centers.flatMap(corner));
}

/** PostScript's path operators. Each adds to the path that it is given. */
export const PATH_OPERATORS = {
  moveto: (path, points) => path.push({ points, closed: false }),
  lineto: (path, points) => path.at(-1).points.push(...points),
  curveto(path, controls) {
    const { points } = path.at(-1);
    const [a, b, c, d] = [points.at(-1), ...controls];
    for (const t of SHARES.slice(1)) {
      const s = 1 - t;
      const blend = (i) => s ** 3 * a[i] + 3 * s * t * (s * b[i] + t * c[i]) + t ** 3 * d[i];
      points.push([blend(0), blend(1)]);
    }
  },
  closepath: (path) => (path.at(-1).closed = true),
};

/** Adds `-- (1,2)`, `.. controls (1,2) and (3,4) .. (5,6)` and `cycle`, as MetaPost and TikZ write them. */
export function addJoined(path, text, unit = 1) {
  const steps = /(--|\.\. controls (\S+) and (\S+) \.\.)? ?(\(\S+\)|cycle)/g;
  for (const [step, joint, control, , end] of text.matchAll(steps)) {
    const points = pointsOf(numbersIn(step).map((number) => number * unit));
    if (end === 'cycle') points.push(path.at(-1).points[0]);
    PATH_OPERATORS[control ? 'curveto' : joint ? 'lineto' : 'moveto'](path, points);
    if (end === 'cycle') PATH_OPERATORS.closepath(path);
  }
  return path;
}
