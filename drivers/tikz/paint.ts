import { hasCorners } from '../../src/geometry/path.ts';
import { BLACK, type Color } from '../../src/model/color.ts';
import type { Dash, Mark, PathMark, Pen } from '../../src/scene/scene.ts';
import type { ColorNames } from '../tex/colors.ts';
import { inBp } from '../tex/units.ts';
import { patternKey } from './patterns.ts';
import type { Facet } from './styles.ts';

const CAPS = { butt: '', round: 'line cap=round', square: 'line cap=rect' } as const;
const JOINS = { miter: '', round: 'line join=round', bevel: 'line join=bevel' } as const;

/** What the whole picture sets, and so a command need not. */
export interface Defaults {
  /** Black, unless something is meant to take the document's colour. */
  readonly color: Color;
  readonly lineWidth: string | undefined;
}

export function defaultsFor(marks: readonly Mark[]): Defaults {
  const widths = new Map<number, number>();
  let color: Color = BLACK;
  for (const mark of marks) {
    if (colorsOf(mark).includes('default')) color = 'default';
    if (mark.kind === 'path' && mark.pen) {
      widths.set(mark.pen.width, (widths.get(mark.pen.width) ?? 0) + 1);
    }
  }
  const [commonest] = [...widths].sort(([, a], [, b]) => b - a);
  return { color, lineWidth: commonest && inBp(commonest[0]) };
}

function colorsOf(mark: Mark): (Color | undefined)[] {
  if (mark.kind === 'path') return [mark.fill, mark.pen?.color, mark.pattern?.color];
  return mark.kind === 'text' ? [mark.color] : [];
}

/** Spells colours, pens and fills. */
export class Paints {
  private readonly colors: ColorNames;
  private readonly defaults: Defaults;

  constructor(colors: ColorNames, defaults: Defaults) {
    this.colors = colors;
    this.defaults = defaults;
  }

  /** Empty for the colour that is in force anyway. */
  colorName(color: Color): string {
    return color === 'default' || color === this.defaults.color
      ? ''
      : this.colors.expression(color);
  }

  command({ pen, fill, pattern }: PathMark): string {
    if (pattern) return pen ? '\\draw' : '\\path';
    if (pen && fill) return pen.color === fill || !this.colorName(fill) ? '\\filldraw' : '\\draw';
    return pen ? '\\draw' : '\\fill';
  }

  facets(mark: PathMark): Facet[] {
    const { pen, fill, shape, nonZero } = mark;
    const options = [...this.colorOptions(mark), ...(pen ? this.penOptions(pen, mark) : [])];
    const mainColor = this.colorName(fill ?? pen?.color ?? 'default').replace(/!.*/, '') || 'black';
    const rounded = shape?.kind === 'rectangle' && shape.cornerRadius > 0;
    return [
      {
        name: mark.pattern ? `${mark.pattern.name} area` : `${mainColor} ${fill ? 'area' : 'line'}`,
        options: options.filter(Boolean).join(', '),
      },
      ...(pen?.dash ? dashFacets(pen.dash) : []),
      { name: 'rounded', options: rounded ? `rounded corners=${inBp(shape.cornerRadius)}` : '' },
      { options: nonZero ? 'nonzero rule' : '' },
    ];
  }

  private colorOptions({ pen, fill, pattern }: PathMark): string[] {
    const stroke = pen ? this.colorName(pen.color) : '';
    const inside = fill ? this.colorName(fill) : '';
    if (pattern) {
      const lines = pattern.color === 'default' ? '.' : this.colors.expression(pattern.color);
      const under = `preaction={fill${inside && `=${inside}`}}`;
      return [
        stroke && `draw=${stroke}`,
        under,
        `pattern=${patternKey(pattern.name)}`,
        `pattern color=${lines}`,
      ];
    }
    if (!pen || !fill || pen.color === fill) return [stroke || inside];
    return [stroke && `draw=${stroke}`, inside && `fill=${inside}`];
  }

  private penOptions({ width, cap, join, dash }: Pen, { path }: PathMark): string[] {
    const lineWidth = inBp(width);
    const hasEnds = dash !== undefined || path.some(({ closed }) => !closed);
    return [
      lineWidth === this.defaults.lineWidth ? '' : `line width=${lineWidth}`,
      hasEnds ? CAPS[cap] : '',
      join !== 'miter' && path.some(hasCorners) ? JOINS[join] : '',
    ];
  }
}

function dashFacets(dash: Dash): Facet[] {
  const steps = dash.lengths.map(
    (length, index) => `${index % 2 === 0 ? 'on' : 'off'} ${inBp(length)}`,
  );
  const pattern = `dash pattern=${steps.join(' ')}`;
  const phase = dash.phase === 0 ? '' : `, dash phase=${inBp(dash.phase)}`;
  return [{ name: dash.style ?? 'dashed', options: pattern + phase }];
}
