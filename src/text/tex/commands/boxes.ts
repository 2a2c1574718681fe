import { IDENTITY } from '../../../geometry/matrix.ts';
import { joinPaths } from '../../../geometry/path.ts';
import { ORIGIN, type Point } from '../../../geometry/point.ts';
import { circle } from '../../../geometry/shapes.ts';
import { acceptKeyword, readBareLength } from '../bare-lengths.ts';
import { assemble, gap, raised, rule, sideBySide, type TexBox, toWidth } from '../boxes.ts';
import { readColor } from '../colors.ts';
import { AFTER_SCRIPT, mathSizes } from '../designs/sizes.ts';
import { TexSyntaxError, unknownMacro } from '../error.ts';
import { framed, onBackground, padded, PADDING, RULE } from '../frames.ts';
import { parseLength, parseNumber } from '../lengths.ts';
import { boxing, type Command, type Scope } from '../scope.ts';
import { type Strike, struck } from '../strikes.ts';
import { fontLength } from '../style.ts';

/** In ems of the text around them. */
const SCRIPT = { up: 0.36, down: 0.15 };
const NICE_FRACTION = { up: 0.205, beforeSlash: -0.11, afterSlash: -0.055 };
const BIG_CIRCLE = { width: 1.11, axis: 0.25, radius: 0.5, line: 0.04 };
/** In exes. */
const CIRCLED_LIFT = 0.07;

/** Reads the arguments of \makebox. The width that they give includes a `margin` on either side. */
function sizedBox(scope: Scope, margin = 0): TexBox {
  const { input, style } = scope;
  const [width, side = 'c'] = [input.optionalWord(), input.optionalWord()];
  const pieces = scope.listOf(input.argument());
  const box = scope.pack(pieces);
  if (width === undefined) return box;
  return scope.packTo(pieces, parseLength(width, style, box) - 2 * margin, side);
}

/** After the parenthesis of \makebox(0,0)[lb], which puts that point of its text on the baseline. */
function pictureBox(scope: Scope): TexBox {
  const { input } = scope;
  const size = input.until(')').join('').split(',');
  if (size.some((side) => parseNumber(side) !== 0)) throw unknownMacro('\\unitlength');
  const sides = input.optionalWord() ?? '';
  const box = toWidth(scope.argumentBox(), 0, /[lr]/.exec(sides)?.[0] ?? 'c');
  const { y } = pointIn(box, sides);
  return { ...raised(box, -y), height: 0, depth: 0 };
}

/** The point of a box that graphicx's letters name, such as `lt`. It is central where they are silent. */
export function pointIn({ width, height, depth }: TexBox, letters: string): Point {
  const places: Record<string, Partial<Point>> = {
    l: { x: 0 },
    r: { x: width },
    t: { y: height },
    b: { y: -depth },
    B: { y: 0 },
  };
  const center = { x: width / 2, y: (height - depth) / 2 };
  return Array.from(letters).reduce((point, letter) => ({ ...point, ...places[letter] }), center);
}

/** The frame of \frame touches its text, stands on the baseline and takes next to no room. */
function tightFrame(scope: Scope): TexBox {
  const content = scope.argumentBox();
  const box = framed(content, scope.style.color);
  const placed = assemble(content.width, [{ box, x: -RULE, y: content.depth - RULE / 2 }]);
  return { ...placed, height: content.height + content.depth - RULE / 2, depth: 0 };
}

function circled(scope: Scope): TexBox {
  const { size, color } = scope.style;
  const { width, axis, radius, line } = BIG_CIRCLE;
  const center = { x: (width * size) / 2, y: axis * size };
  // The inner circle runs the other way round, and so makes a hole.
  const hole = circle(ORIGIN, (radius - line) * size).mapped(({ x, y }) => ({
    x: center.x - x,
    y: center.y + y,
  }));
  const path = joinPaths([circle(center, radius * size), hole]);
  const depth = (radius - axis) * size;
  const box = { minX: 0, minY: -depth, maxX: width * size, maxY: (radius + axis) * size };
  const ink = { kind: 'ink', outline: { path, box }, matrix: IDENTITY, color } as const;
  const ring = { width: box.maxX, height: box.maxY, depth, items: [ink] };
  const content = scope.argumentBox({ italic: false, smallCaps: false });
  const outer = Math.max(ring.width, content.width);
  return assemble(outer, [
    { box: toWidth(ring, outer, 'c') },
    { box: toWidth(content, outer, 'c'), y: CIRCLED_LIFT * fontLength('xHeight', scope.style) },
  ]);
}

function script(scope: Scope, rise: number): TexBox {
  const { size } = scope.style;
  const [, scriptSize] = mathSizes(size);
  return raised(scope.argumentBox({ size: scriptSize }), rise * size);
}

const plainBox = boxing((scope) => scope.argumentBox());

/** TeX's own box, which may be made `to` a width. */
function horizontalBox(scope: Scope): TexBox {
  const { input } = scope;
  if (!acceptKeyword(input, 'to')) return scope.argumentBox();
  const width = readBareLength(input, scope.style);
  return scope.packTo(scope.listOf(input.argument()), width, 's');
}

/** TeX's \raise and \lower, which take a length and a box. */
const shifting = (direction: number): Command =>
  boxing((scope) => {
    const { input, style } = scope;
    const rise = direction * readBareLength(input, style);
    input.skipSpaces();
    const command = input.next('text') ?? '';
    const makeBox = PLAIN_BOXES.get(command);
    if (!makeBox) throw new TexSyntaxError('a box is missing after \\raise or \\lower');
    return raised(makeBox(scope), rise);
  });

const PLAIN_BOXES = new Map<string, (scope: Scope) => TexBox>([
  ['\\hbox', horizontalBox],
  ['\\rlap', (scope) => overlapping(scope, 'l')],
  ['\\llap', (scope) => overlapping(scope, 'r')],
]);

const overlapping = (scope: Scope, side: string): TexBox => toWidth(scope.argumentBox(), 0, side);

const cancelling = (...strikes: Strike[]): Command =>
  boxing((scope) => struck(scope.argumentBox(), strikes, scope.style.color));

export const BOX_COMMANDS: Record<string, Command> = {
  mbox: plainBox,
  text: plainBox,
  hbox: boxing(horizontalBox),
  centerline(scope) {
    const box = scope.argumentBox();
    const { lineWidth } = scope.style;
    if (lineWidth === undefined) {
      scope.input.remark('\\centerline lacks the width of the page');
      scope.addBox(box);
      return;
    }
    scope.pieces.push({ kind: 'line end', style: scope.style });
    scope.addBox(toWidth(box, lineWidth, 'c'));
    // The line is full, so it breaks at this blank. An end of its own would double that of a \\.
    scope.addText(' ');
    scope.input.skipSpaces();
  },
  makebox: boxing((scope) => (scope.input.accept('(') ? pictureBox(scope) : sizedBox(scope))),
  fbox: boxing((scope) => framed(padded(scope.argumentBox()), scope.style.color)),
  framebox: boxing((scope) => {
    if (scope.input.accept('(')) throw unknownMacro('\\unitlength');
    return framed(padded(sizedBox(scope, PADDING + RULE)), scope.style.color);
  }),
  frame: boxing(tightFrame),
  textcircled: boxing(circled),
  rlap: boxing((scope) => overlapping(scope, 'l')),
  llap: boxing((scope) => overlapping(scope, 'r')),
  raise: shifting(1),
  lower: shifting(-1),
  cancel: cancelling('up'),
  bcancel: cancelling('down'),
  xcancel: cancelling('up', 'down'),
  smash: boxing((scope) => ({ ...scope.argumentBox(), height: 0, depth: 0 })),
  phantom: boxing((scope) => ({ ...scope.argumentBox(), items: [] })),
  hphantom: boxing((scope) => gap(scope.argumentBox().width)),
  vphantom: boxing((scope) => ({ ...scope.argumentBox(), width: 0, items: [] })),
  textsuperscript: boxing((scope) => sideBySide([script(scope, SCRIPT.up), gap(AFTER_SCRIPT)])),
  textsubscript: boxing((scope) => sideBySide([script(scope, -SCRIPT.down), gap(AFTER_SCRIPT)])),
  nicefrac: boxing((scope) => {
    const { size } = scope.style;
    const { up, beforeSlash, afterSlash } = NICE_FRACTION;
    const slash = [gap(beforeSlash * size), scope.boxOf(['/']), gap(afterSlash * size)];
    return sideBySide([script(scope, up), ...slash, script(scope, 0)]);
  }),
  colorbox: boxing((scope) => {
    const color = readColor(scope.input);
    return onBackground(scope.argumentBox(), PADDING, color);
  }),
  fcolorbox: boxing((scope) => {
    const model = scope.input.optionalWord();
    const [frame, background] = [readColor(scope.input, model), readColor(scope.input, model)];
    return framed(onBackground(scope.argumentBox(), PADDING, background), frame);
  }),
  underline: boxing((scope) => {
    const box = scope.argumentBox();
    const line = rule({ width: box.width, height: 0, depth: RULE }, scope.style.color);
    const underlined = assemble(box.width, [{ box }, { box: line, y: -box.depth - 3 * RULE }]);
    return { ...underlined, depth: underlined.depth + RULE };
  }),
  rule: boxing(({ input, style }) => {
    const texts = [input.optionalWord() ?? '0pt', input.word(), input.word()];
    const [rise = 0, width = 0, height = 0] = texts.map((text) => parseLength(text, style));
    return raised(rule({ width, height, depth: 0 }, style.color), rise);
  }),
  raisebox: boxing((scope) => {
    const { input, style } = scope;
    const texts = [input.word(), input.optionalWord(), input.optionalWord()];
    const content = scope.argumentBox();
    const [rise = 0, height, depth] = texts.map((text) =>
      text ? parseLength(text, style, content) : undefined,
    );
    const box = raised(content, rise);
    return { ...box, height: height ?? box.height, depth: depth ?? box.depth };
  }),
};
