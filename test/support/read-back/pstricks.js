import {
  arcPoints,
  ellipse,
  numbersIn,
  PATH_OPERATORS,
  pointsOf,
  polygon,
  polyline,
  rectangle,
} from './paths.js';
import { BP_PER_CM, CAPS, JOINS, keyValues, latexColors, latexText, lookUp } from './terms.js';

const lengthsIn = (text) => numbersIn(text).map((number) => number * BP_PER_CM);
const pointsIn = (text) => pointsOf(lengthsIn(text));

/** An arc always runs counter-clockwise. */
function arc(operands) {
  const [x, y, radius] = lengthsIn(operands);
  const [from, to] = numbersIn(operands).slice(-2);
  return arcPoints([x, y], [radius, radius], from, to < from ? to + 360 : to);
}

const SHAPES = {
  psline: (operands) => polyline(pointsIn(operands)),
  pspolygon: (operands) => polygon(pointsIn(operands)),
  psframe: (operands, { linearc = '0' }) => rectangle(...pointsIn(operands), parseFloat(linearc)),
  psellipse: (operands, { rot = 0 }) => ellipse(...pointsIn(operands), Number(rot)),
  psarc: (operands) => polyline(arc(operands)),
  pswedge: (operands) => polygon([pointsIn(operands)[0], ...arc(operands)]),
  pscircle(operands) {
    const [x, y, radius] = lengthsIn(operands);
    return ellipse([x, y], [radius, radius]);
  },
  psbezier(operands) {
    const [start, ...rest] = pointsIn(operands);
    const path = polyline([start]);
    while (rest.length > 0) PATH_OPERATORS.curveto(path, rest.splice(0, 3));
    return path;
  },
  pscustom(operands) {
    const path = [];
    for (const [, name, rest] of operands.matchAll(/\\(\w+)([^\\]*)/g)) {
      lookUp(PATH_OPERATORS, name)(path, pointsIn(rest));
    }
    return path;
  },
};

export function readPstricks(source) {
  const colorOf = latexColors(source);
  const defaults = keyValues(/\\psset\{(unit=1cm,dimen=middle,.*)\}/.exec(source)[1]);
  const [, corners, body] = /\\begin\{pspicture\}(\S+)(.*)\\end\{pspicture\}/s.exec(source);
  // A command goes on in indented lines.
  const commands = body.matchAll(/^\\(\w+)(?:\[(.*?)\])?(.*(?:\n .*)*)/gm);
  const marks = Array.from(commands, ([, name, options, operands]) => {
    if (name === 'rput') return textOf(options, operands, colorOf);
    const keys = { ...defaults, ...keyValues(options) };
    return { path: lookUp(SHAPES, name)(operands, keys), ...paintOf(keys, colorOf) };
  });
  return { box: lengthsIn(corners), marks };
}

function paintOf(keys, colorOf) {
  const { fillstyle = 'none', fillcolor = 'white', linestyle = 'solid', linecap = 0 } = keys;
  const pen = {
    color: colorOf(keys.linecolor),
    width: parseFloat(keys.linewidth),
    cap: CAPS[linecap],
    join: JOINS[keys.linejoin],
    dash: linestyle === 'dashed' ? numbersIn(keys.dash) : [],
  };
  return {
    fill: fillstyle === 'none' ? undefined : colorOf(fillcolor),
    evenOdd: lookUp({ none: false, solid: false, eofill: true }, fillstyle),
    pen: linestyle === 'none' ? undefined : pen,
  };
}

function textOf(reference, operands, colorOf) {
  const [, angle = 0, at] = /^(?:\{(.*?)\})?(\(.*?\))/.exec(operands);
  const share = lookUp({ Bl: 0, B: 0.5, Br: 1 }, reference);
  return { ...latexText(operands, colorOf), at: lengthsIn(at), angle: Number(angle), share };
}
