// Some tips of the arrows.meta library, after the PGF manual. A tip's point is the origin, and x runs backwards.

import { ellipse, polygon, polyline, rectangle } from './paths.js';
import { keyValues, lookUp } from './terms.js';

/** With its tail `tail` behind its point, and its sides' ends at `barbs`. */
const dart = (barbs, tail, width) =>
  polygon([
    [0, 0],
    [barbs, width / 2],
    [tail, 0],
    [barbs, -width / 2],
  ]);

/** The sizes of a closed tip include its stroke, so these are the outer edges of its ink. */
const EDGES = {
  Triangle: ({ length, width }) => dart(length, length, width),
  Stealth: ({ length, width, inset }) => dart(length, length - inset, width),
  Kite: ({ length, width, inset }) => dart(length - inset, length, width),
  Square: ({ length, width }) => rectangle([0, -width / 2], [length, width / 2]),
  Circle: ({ length, width }) => ellipse([length / 2, 0], [length / 2, width / 2]),
};

/** Gives the tip's mark, and how far behind the tip's point the line stops. */
function tipOf(name, { fill, ...sizes }, pen) {
  const { length, width, inset = 0, 'line width': lineWidth = pen.width } = sizes;
  const solid = { color: pen.color, width: lineWidth };
  if (name === 'Straight Barb') {
    const miter = (lineWidth * Math.hypot(length, width / 2)) / width;
    const path = polyline([
      [miter + length, width / 2],
      [miter, 0],
      [miter + length, -width / 2],
    ]);
    return { path, pen: solid, stop: miter + lineWidth / 2 };
  }
  const path = lookUp(EDGES, name)(sizes);
  const stop = length - (name === 'Stealth' ? inset : 0) - lineWidth / 2;
  // A stroke twice as wide, of which only the inner half shows.
  return { path, clip: path, fill, pen: { ...solid, width: 2 * lineWidth }, stop };
}

/** Shortens the last stretch of `points`, and gives the mark of the tip there. */
function addTip(points, specification, pen, colorOf) {
  const [, name, options] = /^\{([\w ]+)\[([^\]]*)\]\}$/.exec(specification);
  const { fill, sep = '0', ...sizes } = keyValues(options);
  const lengths = Object.entries(sizes).map(([key, value]) => [key, parseFloat(value)]);
  const keys = { ...Object.fromEntries(lengths), fill: fill ? colorOf(fill) : pen.color };
  const { path, clip, stop, ...paint } = tipOf(name, keys, pen);

  const [[fromX, fromY], [x, y]] = points.slice(-2);
  const back = Math.atan2(fromY - y, fromX - x);
  const place = ([behind, aside]) => [
    x + (behind + parseFloat(sep)) * Math.cos(back) - aside * Math.sin(back),
    y + (behind + parseFloat(sep)) * Math.sin(back) + aside * Math.cos(back),
  ];
  points.splice(-1, 1, place([stop, 0]));
  const placed = path.map((part) => ({ ...part, points: part.points.map(place) }));
  return { ...paint, path: placed, clip: clip && placed };
}

/** Shortens a line with an option such as `{Triangle[…]}-{Kite[…]}`, and gives the marks of its tips. */
export function tipsOn(points, option, pen, colorOf) {
  const [, start, end] = /^(\{.*?\})?-(\{.*\})?$/.exec(option);
  return [start, end].flatMap((specification) => {
    points.reverse();
    return specification ? [addTip(points, specification, pen, colorOf)] : [];
  });
}
