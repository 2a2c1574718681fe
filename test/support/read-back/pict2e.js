import { ellipse, numbersIn, PATH_OPERATORS, pointsOf, polygon, polyline } from './paths.js';
import { CAPS, JOINS, latexColors, latexText, lookUp } from './terms.js';

/** The end of a group, a whole line that puts text, or a command and its arguments. */
const TOKENS = /\}|\\put.*\\makebox.*|\\([a-z]+\*?)((?:\s*\(.*?\)|\[\d\]|\{[\w.-]*\})*)/g;

export function readPict2e(source) {
  const colorOf = latexColors(source);
  const marks = [];
  const pen = {};
  const path = [];
  let color = '#000000';
  const fill = (area) => marks.push({ path: area, fill: color });
  const stroke = (line) => marks.push({ path: line, pen: { ...pen, color } });
  const commands = {
    linethickness: ([width]) => (pen.width = width),
    polyline: (numbers) => stroke(polyline(pointsOf(numbers))),
    polygon: (numbers) => stroke(polygon(pointsOf(numbers))),
    'polygon*': (numbers) => fill(polygon(pointsOf(numbers))),
    circlearc: ([, x, y, radius]) => path.push(...ellipse([x, y], [radius, radius])),
    strokepath: () => stroke(path.splice(0)),
    fillpath: () => fill(path.splice(0)),
  };
  for (const cap of CAPS) commands[`${cap}cap`] = () => (pen.cap = cap);
  for (const join of JOINS) commands[`${join}join`] = () => (pen.join = join);

  const picture = /\\unitlength\}\{1bp\}%\n\\begin\{picture\}(\(.*?\))(.*)\\end\{picture\}/s;
  const [, size, body] = picture.exec(source);
  for (const [token, name, operands] of body.matchAll(TOKENS)) {
    if (token === '}') color = '#000000';
    else if (!name) marks.push(textOf(token, colorOf));
    else if (name === 'color') color = colorOf(operands.slice(1, -1));
    else if (name in PATH_OPERATORS) PATH_OPERATORS[name](path, pointsOf(numbersIn(operands)));
    else lookUp(commands, name)(numbersIn(operands));
  }
  return { box: [0, 0, ...numbersIn(size)], marks };
}

function textOf(line, colorOf) {
  const [, at, angle = 0, side] = /(\(.*?\))\{(?:\\rotatebox\{(.*?)\})?.*?\[0pt\]\[(.)\]/.exec(
    line,
  );
  const share = lookUp({ l: 0, c: 0.5, r: 1 }, side);
  return { ...latexText(line, colorOf), at: numbersIn(at), angle: Number(angle), share };
}
