import { assemble, gap, raised, sideBySide, type TexBox } from '../boxes.ts';
import { delimiterBox } from './delimiters.ts';
import { symbolBox } from './glyphs.ts';
import type { Fraction, MathList } from './noads.ts';
import type { Setting } from './setting.ts';

/** In thicknesses of a rule: the least room at a fraction's line, and between two rows without one. */
const CLEARANCE = { display: { atLine: 3, stacked: 7 }, other: { atLine: 1, stacked: 3 } };

export function fractionBox(fraction: Fraction, setting: Setting): TexBox {
  const { left = '', right = '' } = fraction;
  const above = setting.numerator().box(fraction.numerator);
  const below = setting.numerator().cramped().box(fraction.denominator);
  const thickness = fraction.thickness
    ? setting.length(fraction.thickness)
    : setting.extension('rule');
  const { up, down } = shifts(above, below, thickness, setting);
  const width = Math.max(above.width, below.width);
  const body = assemble(width, [
    { box: above, x: (width - above.width) / 2, y: up },
    { box: setting.line(width, thickness), y: setting.symbols('axis') - thickness / 2 },
    { box: below, x: (width - below.width) / 2, y: -down },
  ]);
  const least = setting.symbols(setting.isDisplay ? 'delim1' : 'delim2');
  return sideBySide([
    delimiterBox(left, least, setting),
    body,
    delimiterBox(right, least, setting),
  ]);
}

/** How far the numerator's baseline is raised and the denominator's lowered. */
function shifts(above: TexBox, below: TexBox, thickness: number, setting: Setting) {
  const { isDisplay } = setting;
  const clearance = isDisplay ? CLEARANCE.display : CLEARANCE.other;
  const down = setting.symbols(isDisplay ? 'denom1' : 'denom2');
  if (thickness === 0) {
    const up = setting.symbols(isDisplay ? 'num1' : 'num3');
    const room = up - above.depth - (below.height - down);
    const lack = Math.max(clearance.stacked * setting.extension('rule') - room, 0);
    return { up: up + lack / 2, down: down + lack / 2 };
  }
  const axis = setting.symbols('axis');
  const fromAxis = (clearance.atLine + 1 / 2) * thickness;
  return {
    up: Math.max(setting.symbols(isDisplay ? 'num1' : 'num2'), axis + fromAxis + above.depth),
    down: Math.max(down, fromAxis - axis + below.height),
  };
}

/** In mu. */
const SLASH = { before: -2, after: -1 };

/** As \nicefrac: the top of a capital in the numerator is level with that of one in the line. */
export function slantedFraction(
  numerator: MathList,
  denominator: MathList,
  setting: Setting,
): TexBox {
  const script = setting.superscript();
  const rise = symbolBox('M', setting).height - symbolBox('M', script).height;
  return sideBySide([
    raised(script.box(numerator), rise),
    gap(setting.length({ mu: SLASH.before })),
    symbolBox('/', setting),
    gap(setting.length({ mu: SLASH.after })),
    script.box(denominator),
  ]);
}
