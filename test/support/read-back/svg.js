import { ellipse, numbersIn, PATH_OPERATORS, pointsOf, rectangle } from './paths.js';
import { lookUp } from './terms.js';

/** SVG's own, where they are not PostScript's. */
const INITIAL = { fill: '#000000', stroke: 'none', 'stroke-miterlimit': 4, 'text-anchor': 'start' };
const COMMANDS = { M: 'moveto', L: 'lineto', C: 'curveto', Z: 'closepath' };

const SHAPES = {
  rect: ({ x, y, width, height, rx = 0 }) => rectangle([+x, +y], [+x + +width, +y + +height], +rx),
  circle: ({ cx, cy, r }) => ellipse([+cx, +cy], [+r, +r]),
  ellipse: (own) => ellipse([+own.cx, +own.cy], [+own.rx, +own.ry], turnOf(own, own.cx, own.cy)),
  path({ d }) {
    const path = [];
    for (const [, letter, operands] of d.matchAll(/([a-z])([^a-z]*)/gi)) {
      PATH_OPERATORS[lookUp(COMMANDS, letter)](path, pointsOf(numbersIn(operands)));
    }
    return path;
  },
};

function turnOf({ transform }, x, y) {
  if (!transform) return 0;
  const [angle] = numbersIn(transform);
  return lookUp({ [`rotate(${angle} ${x} ${y})`]: angle }, transform);
}

const attributesIn = (tag) =>
  Object.fromEntries([...tag.matchAll(/([\w:-]+)="(.*?)"/g)].map((match) => match.slice(1)));

export function readSvg(source) {
  const marks = [];
  const clips = {};
  const inherited = [INITIAL];
  const tags = /<(\/?)(\w+)([^>]*?)(\/?)>([^<]*)/g;
  for (const [, closes, name, attributes, isEmpty, content] of source.matchAll(tags)) {
    if (closes) {
      inherited.pop();
      continue;
    }
    const parent = inherited.at(-1);
    const own = { ...parent, ...attributesIn(attributes), name };
    const clip = own['clip-path'] && lookUp(clips, own['clip-path']);
    if (!isEmpty) inherited.push(own);
    if (['svg', 'title', 'g', 'defs', 'clipPath'].includes(name)) continue;

    if (parent.name === 'clipPath') clips[`url(#${parent.id})`] = lookUp(SHAPES, name)(own);
    else marks.push({ ...(name === 'text' ? textOf(own, content) : shapeOf(own)), clip });
  }
  const { width, height, viewBox } = attributesIn(/<svg[^>]*>/.exec(source)[0]);
  const [, , ...size] = numbersIn(viewBox);
  const box = lookUp({ [`${size[0]}pt ${size[1]}pt`]: numbersIn(viewBox) }, `${width} ${height}`);
  return { box, yDown: true, marks };
}

function shapeOf(own) {
  const pen = {
    color: own.stroke,
    width: +own['stroke-width'],
    cap: own['stroke-linecap'],
    join: own['stroke-linejoin'],
    miterLimit: +own['stroke-miterlimit'],
    dash: numbersIn(own['stroke-dasharray'] ?? ''),
    phase: +(own['stroke-dashoffset'] ?? 0),
  };
  return {
    path: lookUp(SHAPES, own.name)(own),
    fill: own.fill === 'none' ? undefined : own.fill,
    evenOdd: own['fill-rule'] === 'evenodd',
    pen: own.stroke === 'none' ? undefined : pen,
  };
}

function textOf(own, text) {
  return {
    text,
    at: [+own.x, +own.y],
    share: lookUp({ start: 0, middle: 0.5, end: 1 }, own['text-anchor']),
    angle: -turnOf(own, own.x, own.y),
    font: own['font-family'].split(', ')[1],
    size: +own['font-size'],
    advance: +own.textLength,
    color: own.fill,
  };
}
