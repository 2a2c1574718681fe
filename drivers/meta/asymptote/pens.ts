import { type Color, solidColor, STANDARD_COLORS } from '../../../src/model/color.ts';
import type { Pen } from '../../../src/scene/scene.ts';
import { formatNumber, formatNumbers } from '../../shared/numbers.ts';
import { sizeAndLeading } from '../../tex/shared/fonts.ts';

/** Asymptote calls a butt cap square, and a square one extended. */
const CAPS = { butt: 'squarecap', round: 'roundcap', square: 'extendcap' } as const;
const JOINS = { miter: 'miterjoin', round: 'roundjoin', bevel: 'beveljoin' } as const;

/** Names each pen after its colour and its use, and collects the definitions. */
export class Pens {
  private readonly names = new Map<string, string>();
  private readonly namesakes = new Map<string, number>();

  line({ color, width, cap, join, dash }: Pen): string {
    const attributes = [`linewidth(${formatNumber(width, 3)})`, CAPS[cap], JOINS[join]];
    if (!dash) return this.named(color, 'Line', attributes);
    const pattern = `new real[] {${formatNumbers(dash.lengths, 3).replaceAll(' ', ', ')}}`;
    const type = `linetype(${pattern}, ${formatNumber(dash.phase, 3)}, scale=false, adjust=false)`;
    return this.named(color, 'Dashes', [...attributes, type]);
  }

  area(color: Color, nonZero = false): string {
    return this.named(color, 'Area', nonZero ? [] : ['evenodd']);
  }

  /** `font` is a string in Asymptote's notation. */
  text(color: Color, font: string, size: number | undefined): string {
    // Asymptote sets the size before each label, so it cannot be part of the font command.
    const sizing = size === undefined ? [] : [`fontsize(${sizeAndLeading(size).join('pt, ')}pt)`];
    return this.named(color, 'Text', [...sizing, `fontcommand(${font})`]);
  }

  definitions(): string[] {
    return Array.from(this.names, ([value, name]) => `pen ${name} = ${value};`);
  }

  private named(color: Color, use: string, attributes: readonly string[]): string {
    const solid = solidColor(color);
    const value = [`rgb("${solid.slice(1)}")`, ...attributes].join(' + ');
    let name = this.names.get(value);
    if (name === undefined) {
      const stem = (STANDARD_COLORS.find(([, known]) => known === solid)?.[0] ?? 'custom') + use;
      const number = (this.namesakes.get(stem) ?? 0) + 1;
      name = number === 1 ? stem : `${stem}${number}`;
      this.namesakes.set(stem, number);
      this.names.set(value, name);
    }
    return name;
  }
}
