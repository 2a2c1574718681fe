import { inflateSync } from 'node:zlib';
import { numbersIn, PATH_OPERATORS, pointsOf } from './paths.js';
import { CAPS, hexColor, JOINS, lookUp } from './terms.js';

const TOKENS = /\([^)]*\)|\[[^\]]*\]|[^\s([]+/g;
const OPERAND = /^[-\d.([/]/;

/** What both languages do, under PostScript's names. */
class Machine {
  marks = [];
  saved = [];
  state = { path: [], fill: '#000000', pen: { color: '#000000', width: 1 }, angle: 0 };

  constructor(fonts) {
    this.fonts = fonts;
  }

  /** `meanings` gives, for each word of the program, the names of the methods that it stands for. */
  run(program, meanings) {
    let operands = [];
    for (const token of program.match(TOKENS) ?? []) {
      if (OPERAND.test(token)) {
        operands.push(Number.isNaN(Number(token)) ? token : Number(token));
        continue;
      }
      for (const name of lookUp(meanings, token).split(' ')) {
        if (name in PATH_OPERATORS) PATH_OPERATORS[name](this.state.path, pointsOf(operands));
        else this[name](...operands);
      }
      operands = [];
    }
    return this.marks;
  }

  set = (changes) => (this.state = { ...this.state, ...changes });
  setPen = (changes) => this.set({ pen: { ...this.state.pen, ...changes } });
  paint = (mark) => this.marks.push({ clip: this.state.clip, ...mark });

  nothing() {}
  gsave = () => this.saved.push(structuredClone(this.state));
  grestore = () => (this.state = this.saved.pop());
  newpath = () => this.set({ path: [] });
  clip = () => this.set({ clip: this.state.path });
  fill = () => this.paint({ path: this.state.path, fill: this.state.fill });
  eofill = () => this.paint({ path: this.state.path, fill: this.state.fill, evenOdd: true });
  stroke = () => this.paint({ path: this.state.path, pen: this.state.pen });
  setlinewidth = (width) => this.setPen({ width });
  setlinecap = (number) => this.setPen({ cap: CAPS[number] });
  setlinejoin = (number) => this.setPen({ join: JOINS[number] });
  setdash = (lengths, phase) => this.setPen({ dash: numbersIn(lengths), phase });
  setFillColor = (...fractions) => this.set({ fill: hexColor(fractions) });
  setPenColor = (...fractions) => this.setPen({ color: hexColor(fractions) });
  rotate = (angle) => this.set({ angle: this.state.angle + angle });
  selectfont = (name, size) => this.set({ font: lookUp(this.fonts, name), size });

  setTextMatrix(cos, sin, _c, _d, x, y) {
    this.set({ textAt: [x, y], angle: (Math.atan2(sin, cos) * 180) / Math.PI });
  }

  show(string) {
    const { font, size, angle, fill, path, textAt = path.at(-1).points[0] } = this.state;
    this.paint({ text: string.slice(1, -1), at: textAt, angle, font, size, color: fill });
  }
}

const PDF_OPERATORS = {
  m: 'moveto',
  l: 'lineto',
  c: 'curveto',
  h: 'closepath',
  q: 'gsave',
  Q: 'grestore',
  n: 'newpath',
  W: 'clip',
  S: 'stroke newpath',
  f: 'fill newpath',
  'f*': 'eofill newpath',
  B: 'fill stroke newpath',
  'B*': 'eofill stroke newpath',
  w: 'setlinewidth',
  J: 'setlinecap',
  j: 'setlinejoin',
  d: 'setdash',
  rg: 'setFillColor',
  RG: 'setPenColor',
  BT: 'nothing',
  ET: 'nothing',
  Tm: 'setTextMatrix',
  Tf: 'selectfont',
  Tj: 'show',
};
const EMBEDDED_FONTS = { 'NimbusSans-Regular': 'Helvetica', 'NimbusMonoPS-Regular': 'Courier' };

export function readPdf(source) {
  const objectAt = (number) => source.slice(source.indexOf(`\n${number} 0 obj`));
  const fonts = {};
  for (const [, name, number] of source.matchAll(/(\/F\d+) (\d+) 0 R/g)) {
    fonts[name] = lookUp(EMBEDDED_FONTS, /\/BaseFont\/\w+\+([\w-]+)/.exec(objectAt(number))[1]);
  }
  const contents = objectAt(/\/Contents (\d+)/.exec(source)[1]);
  const [, dictionary, stream] = /(<<.*?>>)\s*stream\n(.*?)\nendstream/s.exec(contents);
  const isPacked = dictionary.includes('/FlateDecode');
  const program = isPacked ? String(inflateSync(Buffer.from(stream, 'latin1'))) : stream;
  return {
    box: numbersIn(/\/MediaBox\[.*?\]/.exec(source)[0]),
    marks: new Machine(fonts).run(program, PDF_OPERATORS),
  };
}

/** Where PostScript's operator is not just the machine's method of that name. */
const POSTSCRIPT_OPERATORS = {
  stroke: 'stroke newpath',
  fill: 'fill newpath',
  eofill: 'eofill newpath',
  setrgbcolor: 'setFillColor setPenColor',
};

export function readEps(source) {
  const meanings = { show: 'show', rotate: 'rotate' };
  for (const [, alias, name] of source.matchAll(/\/(\S+) \/(\w+) load def/g)) {
    meanings[alias] = POSTSCRIPT_OPERATORS[name] ?? name;
  }
  const fonts = Object.fromEntries(
    [...source.matchAll(/^(\/\S+) \/(\S+) latin$/gm)].map((match) => match.slice(1)),
  );
  const [, program] = /^save figconvert begin$(.*)^end restore showpage$/ms.exec(source);
  return {
    box: numbersIn(/%%HiResBoundingBox:.*/.exec(source)[0]),
    marks: new Machine(fonts).run(program, meanings),
  };
}
