import type { RgbColor } from '../../../model/color.ts';
import { raised, rule, type TexBox } from '../boxes.ts';
import { type Design, DRAWN_SIZE, type Parameter } from '../designs/design.ts';
import type { MathSizes } from '../designs/sizes.ts';
import { designOf, type GlyphSource } from './fonts.ts';
import { type Length, LEVEL, type MathList } from './noads.ts';

/** What a formula takes from the text around it. Lengths are in points. */
export interface Surroundings {
  readonly sizes: MathSizes;
  readonly leading: number;
  readonly isBold: boolean;
  readonly color: RgbColor | undefined;
  /** Sets one of the formula's texts. */
  text(index: number, size: number, color: RgbColor | undefined): TexBox;
}

export interface Formula extends Surroundings {
  readonly glyphs: GlyphSource;
  layOut(list: MathList, setting: Setting): TexBox;
}

export const MU_PER_QUAD = 18;
const AMS_UNIT = { decay: 0.97, most: 1.5 };

/** A style of TeX's within one formula. All lengths that it gives are in points. */
export class Setting {
  readonly size: number;

  constructor(
    readonly formula: Formula,
    readonly level: number = LEVEL.text,
    readonly isCramped = false,
    readonly color = formula.color,
  ) {
    this.size = formula.sizes[Math.max(level - LEVEL.text, 0)] ?? 0;
  }

  get isDisplay(): boolean {
    return this.level === LEVEL.display;
  }

  at(level: number, isCramped = false): Setting {
    return new Setting(this.formula, level, isCramped, this.color);
  }

  colored(color: RgbColor): Setting {
    return new Setting(this.formula, this.level, this.isCramped, color);
  }

  cramped(): Setting {
    return this.at(this.level, true);
  }

  superscript(): Setting {
    return this.at(this.level < LEVEL.script ? LEVEL.script : LEVEL.scriptScript, this.isCramped);
  }

  numerator(): Setting {
    return this.at(Math.min(this.level + 1, LEVEL.scriptScript), this.isCramped);
  }

  box(list: MathList): TexBox {
    return this.formula.layOut(list, this);
  }

  design(family: Parameters<typeof designOf>[0]): Design {
    return designOf(family, this.size);
  }

  /** A parameter of the font of symbols. */
  symbols(name: Parameter): number {
    return this.design(this.formula.isBold ? 'cmbsy' : 'cmsy').parameter(name) * this.size;
  }

  /** A parameter of the font of large symbols, which has every size, as with amsmath. */
  extension(name: Parameter): number {
    return this.design('cmex').parameter(name) * this.size;
  }

  length({ points = 0, mu = 0 }: Length): number {
    return points + (mu * this.symbols('quad')) / MU_PER_QUAD;
  }

  /** amsmath's \ex@, which is a point at 10 pt and follows the text's size only part of the way. */
  get amsUnit(): number {
    const offset = this.formula.sizes[0] - DRAWN_SIZE;
    const change = 1 - AMS_UNIT.decay ** (2 * Math.abs(offset));
    return Math.min(1 + Math.sign(offset) * change, AMS_UNIT.most);
  }

  onAxis(box: TexBox): TexBox {
    const shift = this.symbols('axis') - (box.height - box.depth) / 2;
    return raised(box, shift);
  }

  /** It stands on the baseline. */
  line(width: number, thickness = this.extension('rule')): TexBox {
    return rule({ width, height: thickness, depth: 0 }, this.color);
  }
}
