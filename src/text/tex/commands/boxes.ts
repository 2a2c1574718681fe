import { boxAround, boxCorners } from '../../../geometry/box.ts';
import { placement, transformPoint } from '../../../geometry/matrix.ts';
import { ORIGIN } from '../../../geometry/point.ts';
import type { RgbColor } from '../../../model/color.ts';
import {
  assemble,
  gap,
  raised,
  rule,
  sideBySide,
  type TexBox,
  toWidth,
  transformItems,
} from '../boxes.ts';
import { readColor } from '../colors.ts';
import { parseLength, parseNumber } from '../lengths.ts';
import type { Command, Scope } from '../scope.ts';

/** In points: LaTeX's \fboxrule and \fboxsep. */
const RULE = 0.4;
const PADDING = 3;
/** In ems of the text around them. */
const SCRIPT = { size: 0.7, up: 0.36, down: 0.15 };
const NICE_FRACTION = { up: 0.25, beforeSlash: -0.11, afterSlash: -0.06 };

/** A command that adds one box. */
export const boxing =
  (make: (scope: Scope) => TexBox): Command =>
  (scope) => {
    scope.addBox(make(scope));
  };

function sizedBox(scope: Scope): TexBox {
  const { input, style } = scope;
  const [width, side = 'c'] = [input.optionalWord(), input.optionalWord()];
  const box = scope.argumentBox();
  return width === undefined ? box : toWidth(box, parseLength(width, style, box), side);
}

function onBackground(box: TexBox, margin: number, color: RgbColor | undefined): TexBox {
  const outer = {
    width: box.width + 2 * margin,
    height: box.height + margin,
    depth: box.depth + margin,
  };
  const background = color ? rule(outer, color) : { ...outer, items: [] };
  return assemble(outer.width, [
    { box: background, ...ORIGIN },
    { box, x: margin, y: 0 },
  ]);
}

function framed(content: TexBox, color: RgbColor | undefined): TexBox {
  const box = onBackground(content, RULE, undefined);
  const { width, height, depth } = box;
  const level = rule({ width, height: RULE, depth: 0 }, color);
  const upright = rule({ width: RULE, height, depth }, color);
  return assemble(width, [
    { box, ...ORIGIN },
    { box: level, x: 0, y: -depth },
    { box: level, x: 0, y: height - RULE },
    { box: upright, ...ORIGIN },
    { box: upright, x: width - RULE, y: 0 },
  ]);
}

const frameBox = boxing((scope) =>
  framed(onBackground(sizedBox(scope), PADDING, undefined), scope.style.color),
);

/** As graphicx does it: about the left end of the baseline, and then moved to start at zero. */
function transformed(
  { width, height, depth, items }: TexBox,
  degrees: number,
  scale: number,
): TexBox {
  const corners = boxCorners({ minX: 0, minY: -depth, maxX: width, maxY: height });
  const turn = placement(ORIGIN, degrees, scale);
  const {
    minX = 0,
    minY = 0,
    maxX = 0,
    maxY = 0,
  } = boxAround(corners.map((corner) => transformPoint(turn, corner))) ?? {};
  const moved = transformItems(items, placement({ x: -minX, y: 0 }, degrees, scale));
  return { width: maxX - minX, height: maxY, depth: -minY, items: moved };
}

function script(scope: Scope, rise: number): TexBox {
  const { size } = scope.style;
  return raised(scope.argumentBox({ size: size * SCRIPT.size }), rise * size);
}

const inGroup: Command = (scope) => {
  scope.addGroup(scope.input.argument());
};

export const BOX_COMMANDS: Record<string, Command> = {
  mbox: inGroup,
  hbox: inGroup,
  text: inGroup,
  centerline: inGroup,
  makebox: boxing(sizedBox),
  fbox: frameBox,
  framebox: frameBox,
  rlap: boxing((scope) => toWidth(scope.argumentBox(), 0, 'l')),
  llap: boxing((scope) => toWidth(scope.argumentBox(), 0, 'r')),
  smash: boxing((scope) => ({ ...scope.argumentBox(), height: 0, depth: 0 })),
  phantom: boxing((scope) => ({ ...scope.argumentBox(), items: [] })),
  hphantom: boxing((scope) => gap(scope.argumentBox().width)),
  vphantom: boxing((scope) => ({ ...scope.argumentBox(), width: 0, items: [] })),
  textsuperscript: boxing((scope) => script(scope, SCRIPT.up)),
  textsubscript: boxing((scope) => script(scope, -SCRIPT.down)),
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
    const [frame, background] = [readColor(scope.input), readColor(scope.input)];
    return framed(onBackground(scope.argumentBox(), PADDING, background), frame);
  }),
  underline: boxing((scope) => {
    const box = scope.argumentBox();
    const line = rule({ width: box.width, height: 0, depth: RULE }, scope.style.color);
    return assemble(box.width, [
      { box, ...ORIGIN },
      { box: line, x: 0, y: -box.depth - 3 * RULE },
    ]);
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
  rotatebox: boxing((scope) => {
    scope.input.optional();
    const degrees = parseNumber(scope.input.word());
    return transformed(scope.argumentBox(), degrees, 1);
  }),
  scalebox: boxing((scope) => {
    const scale = parseNumber(scope.input.word());
    return transformed(scope.argumentBox(), 0, scale);
  }),
};
