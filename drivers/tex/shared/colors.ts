import {
  BLACK,
  type Color,
  type RgbColor,
  shade,
  STANDARD_COLORS,
  toRgb,
} from '../../../src/model/color.ts';

/** xcolor has these as we do. Its cyan, magenta and yellow are printer's inks, and look different. */
const PREDEFINED = new Set(['black', 'white', 'red', 'green', 'blue']);
const TINT_STEP = 5;

interface Mixture {
  readonly base: RgbColor;
  /** What follows the base's name in an xcolor expression. */
  readonly suffix: string;
}

let mixtures: Map<string, Mixture> | undefined;

/** xfig's shades and tints of its standard colours, which xcolor can mix again. */
function standardMixtures(): Map<string, Mixture> {
  const found = new Map<string, Mixture>(
    STANDARD_COLORS.map(([, base]) => [base, { base, suffix: '' }]),
  );
  for (const [, base] of STANDARD_COLORS) {
    for (let percent = TINT_STEP; percent < 100; percent += TINT_STEP) {
      const admixture = (100 - percent) / 100;
      const tint = shade(base, admixture);
      const dark = shade(base, -admixture);
      if (!found.has(tint)) found.set(tint, { base, suffix: `!${percent}` });
      if (!found.has(dark) && base !== BLACK) {
        found.set(dark, { base, suffix: `!${percent}!black` });
      }
    }
  }
  return found;
}

/** Gives colours the names that a person would, and collects the definitions that those need. */
export class ColorNames {
  private readonly defined = new Map<RgbColor, string>();
  private readonly selected = new Set<RgbColor>();
  private customCount = 0;

  /** `customName` names a colour that is not one of xfig's own. It must not give a name twice. */
  constructor(private readonly customName?: (color: RgbColor) => string) {}

  /** An xcolor expression, such as `red!50`. */
  expression(color: RgbColor): string {
    if (STANDARD_COLORS.some(([, standard]) => standard === color)) return this.name(color);
    mixtures ??= standardMixtures();
    const mixture = mixtures.get(color);
    return mixture ? this.name(mixture.base) + mixture.suffix : this.name(color);
  }

  /** A plain name, which the color package also takes. */
  name(color: RgbColor): string {
    const standard = STANDARD_COLORS.find(([, known]) => known === color)?.[0];
    if (standard && PREDEFINED.has(standard)) return standard;
    const name =
      this.defined.get(color) ??
      standard ??
      this.customName?.(color) ??
      `color${++this.customCount}`;
    this.defined.set(color, name);
    return name;
  }

  /** The command that turns a colour on until the end of the group. */
  selection(color: Color): string {
    if (color === 'default') return '';
    this.selected.add(color);
    return `\\color{${this.name(color)}}`;
  }

  /** The colours that have been given a name of our own, with that name. */
  named(): [RgbColor, string][] {
    return [...this.defined];
  }

  needPackage(): boolean {
    return [...this.selected].some((color) => color !== BLACK);
  }

  /** The definitions, as lines that leave no space. Black alone needs no package for colours. */
  setup(): string[] {
    const onlyBlack = this.selected.size > 0 && !this.needPackage();
    const commands = onlyBlack ? ['\\providecommand\\color[1]{}'] : [];
    return [...commands, ...this.definitions()].map((command) => `${command}%`);
  }

  /** To be placed in the figure's own group, so that the document's colours keep their meaning. */
  definitions(): string[] {
    return Array.from(this.defined, ([color, name]) => {
      const { r, g, b } = toRgb(color);
      return `\\definecolor{${name}}{RGB}{${r},${g},${b}}`;
    });
  }
}
