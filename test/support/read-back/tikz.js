import { addJoined, arcPoints, ellipse, numbersIn, pointsOf, rectangle } from './paths.js';
import { BP_PER_CM, keyValues, latexColors, latexFont, lookUp } from './terms.js';
import { tipsOn } from './tikz-tips.js';

const lengthsIn = (text, unit) => numbersIn(text).map((number) => number * unit);
const inBp = (length) => parseFloat(length) * lookUp({ in: 72, cm: BP_PER_CM }, length.slice(-2));

const PICTURE =
  /\\begin\{tikzpicture\}\[(.*?)\n\].*\\useasboundingbox(.*?);(.*)\\end\{tikzpicture\}/s;
const COMMANDS = /\\(?:begin|end)\{scope\}|\\(\w+)(?:\[(.*?)\](?= [(a]))? (.*?);/g;

/** What each option changes. Any other is an arrow, a named style or a colour. */
const OPTIONS = {
  x: (value) => ({ unit: inBp(value) }),
  y: (value) => ({ unitUp: inBp(value) }),
  'even odd rule': () => ({ evenOdd: true }),
  'nonzero rule': () => ({ evenOdd: false }),
  'line width': (value) => ({ width: parseFloat(value) }),
  'line cap': (value) => ({ cap: lookUp({ round: 'round', rect: 'square' }, value) }),
  'line join': (join) => ({ join }),
  'dash pattern': (value) => ({ dash: numbersIn(value) }),
  'dash phase': (value) => ({ phase: parseFloat(value) }),
  'rounded corners': (value) => ({ radius: parseFloat(value) }),
  draw: (drawColor) => ({ drawColor }),
  fill: (fillColor) => ({ fillColor }),
  font: latexFont,
  overlay: () => ({}),
  rotate: (value) => ({ angle: Number(value) }),
  anchor: (value) => ({ share: lookUp({ 'base west': 0, base: 0.5, 'base east': 1 }, value) }),
  'inner sep': (value) => lookUp({ '0pt': {} }, value),
  'outer sep': (value) => lookUp({ '0pt': {} }, value),
};

export function readTikz(source) {
  const colorOf = latexColors(source);
  const [, header, corners, body] = PICTURE.exec(source);
  const styles = {};
  const general = header.replace(/(\w[\w ]*)\/\.style=\{(.*)\},?$/gm, (_, name, options) => {
    styles[name] = options;
    return '';
  });
  const apply = (state, options) =>
    Object.entries(keyValues(options?.trim())).reduce((soFar, [key, value]) => {
      if (key in OPTIONS) return { ...soFar, ...OPTIONS[key](value) };
      if (key in styles) return apply(soFar, styles[key]);
      return key.includes('{') ? { ...soFar, tips: key } : { ...soFar, color: key };
    }, state);

  const defaults = apply({ color: 'black', unit: BP_PER_CM, unitUp: BP_PER_CM }, general);
  const { unit, unitUp } = defaults;
  if (unit !== unitUp) throw new Error('the tests cannot read back two units');
  const marks = [];
  /** The clip of each scope that is open. */
  const clips = [undefined];
  for (const [command, name, options, rest] of body.replace(/\s+/g, ' ').matchAll(COMMANDS)) {
    const clip = clips.at(-1);
    if (command === '\\begin{scope}') clips.push(clip);
    else if (command === '\\end{scope}') clips.pop();
    else if (name === 'clip') clips.splice(-1, 1, pathOf(rest, unit));
    else if (name === 'node') {
      const { color, ...node } = apply(defaults, options);
      const [, at, text] = /^at (\S+) \{(.*)\}$/.exec(rest);
      marks.push({ ...node, text, at: lengthsIn(at, unit), color: colorOf(color), clip });
    } else {
      const own = shapesOf(name, rest, apply(defaults, options), colorOf);
      marks.push(...own.map((mark) => ({ clip, ...mark })));
    }
  }
  return { box: lengthsIn(corners, unit), marks };
}

function shapesOf(command, operations, state, colorOf) {
  const { color, drawColor = color, fillColor, evenOdd, radius, tips, unit } = state;
  const draws = lookUp({ draw: true, filldraw: true, fill: false }, command);
  const mark = {
    path: pathOf(operations, unit, radius),
    fill: (fillColor || command !== 'draw') && colorOf(fillColor ?? color),
    evenOdd,
    pen: draws && { ...state, color: colorOf(drawColor) },
  };
  if (!tips) return [mark];
  if (operations.includes(' arc ')) {
    return [mark, ...tipsOn(mark.path[0].points, tips, mark.pen, colorOf)];
  }

  // pgf aims a tip from the point before it, be it a control point, and moves only the end.
  const points = pointsOf(lengthsIn(operations, unit));
  const heads = tipsOn(points, tips, mark.pen, colorOf);
  const shortened = operations.replace(
    /\(\S+\)/g,
    () => `(${points.shift().map((value) => value.toFixed(4))})`,
  );
  return [{ ...mark, path: pathOf(shortened, 1) }, ...heads];
}

function pathOf(operations, unit, cornerRadius) {
  if (operations.includes('rectangle')) {
    return rectangle(...pointsOf(lengthsIn(operations, unit)), cornerRadius);
  }
  const [before, name, options, after] = operations.split(/ (circle|ellipse|arc) \[(.*?)\]/);
  const path = addJoined([], before, unit);
  if (!name) return path;

  const keys = keyValues(options);
  const radii = ['x radius', 'y radius'].map((key) => (keys[key] ?? keys.radius) * unit);
  const { points } = path.at(-1);
  if (name !== 'arc') return ellipse(points[0], radii, Number(keys.rotate ?? 0));

  // An arc starts at the current point.
  const angles = [Number(keys['start angle']), Number(keys['end angle'])];
  const [offset] = arcPoints([0, 0], radii, ...angles);
  const center = points.pop().map((value, axis) => value - offset[axis]);
  points.push(...arcPoints(center, radii, ...angles));
  return addJoined(path, after, unit);
}
