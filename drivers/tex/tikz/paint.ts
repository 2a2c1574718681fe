import { commonest } from '../../../src/geometry/list.ts';
import { hasCorners } from '../../../src/geometry/segments.ts';
import { Memo } from '../../../src/memoize.ts';
import { BLACK, type Color } from '../../../src/model/color.ts';
import type { Dash, Mark, PathMark, Pen } from '../../../src/scene/scene.ts';
import type { ColorNames } from '../shared/colors.ts';
import { inBp } from '../shared/units.ts';
import { patternKey } from './patterns.ts';
import { CAPS, dashPattern, JOINS } from './pens.ts';
import type { Facet, Style } from './styles.ts';

/** What the whole picture sets, and so a command need not. */
export interface Defaults {
  /** Black, unless something is meant to take the document's colour. */
  readonly color: Color;
  readonly lineWidth: string | undefined;
}

export function defaultsFor(marks: readonly Mark[]): Defaults {
  const widths: number[] = [];
  marks.forEach((mark) => mark.kind === 'path' && mark.pen && widths.push(mark.pen.width));
  const width = commonest(widths);
  const color = marks.some(takesDocumentColor) ? 'default' : BLACK;
  return { color, lineWidth: width === undefined ? undefined : inBp(width) };
}

function takesDocumentColor(mark: Mark): boolean {
  if (mark.kind !== 'path') return mark.kind === 'text' && mark.color === 'default';
  return (
    mark.fill === 'default' || mark.pen?.color === 'default' || mark.pattern?.color === 'default'
  );
}

/** All that decides the options of a path. */
interface Look extends Pick<PathMark, 'pen' | 'fill' | 'pattern' | 'nonZero'> {
  readonly showsCaps: boolean;
  readonly showsJoins: boolean;
  readonly cornerRadius: number;
  readonly tips: Facet | undefined;
}

/** Spells colours, pens and fills. */
export class Paints {
  private readonly styles = new Memo<Style>();

  constructor(
    private readonly colors: ColorNames,
    private readonly defaults: Defaults,
  ) {}

  /** Empty for the colour that is in force anyway. */
  colorName(color: Color): string {
    return color === 'default' || color === this.defaults.color
      ? ''
      : this.colors.expression(color);
  }

  styleOf({ path, pen, fill, pattern, nonZero }: PathMark, tips: Facet | undefined): Style {
    const showsCaps =
      pen !== undefined && pen.cap !== 'butt' && (pen.dash !== undefined || !path.isClosed);
    const showsJoins = pen !== undefined && pen.join !== 'miter' && hasCorners(path);
    const { shape } = path;
    const cornerRadius = shape?.kind === 'rectangle' ? shape.cornerRadius : 0;
    const keys = [
      pattern?.name,
      pattern?.color,
      nonZero,
      showsCaps,
      showsJoins,
      tips,
      cornerRadius,
      fill,
      pen,
    ];
    return this.styles.get(keys, () => {
      const look = { pen, fill, pattern, nonZero, showsCaps, showsJoins, cornerRadius, tips };
      return {
        command: this.command(look),
        facets: this.facets(look),
        hasTips: tips !== undefined,
      };
    });
  }

  private command({ pen, fill, pattern }: Look): string {
    if (pattern) return pen ? '\\draw' : '\\path';
    if (pen && fill) return pen.color === fill || !this.colorName(fill) ? '\\filldraw' : '\\draw';
    return pen ? '\\draw' : '\\fill';
  }

  private facets(look: Look): Facet[] {
    const { pen, fill, pattern, nonZero, cornerRadius, tips } = look;
    const options = [...this.colorOptions(look), ...(pen ? this.penOptions(pen, look) : [])];
    const mainColor = this.colorName(fill ?? pen?.color ?? 'default').replace(/!.*/, '') || 'black';
    return [
      {
        name: pattern ? `${pattern.name} area` : `${mainColor} ${fill ? 'area' : 'line'}`,
        options: options.filter(Boolean).join(', '),
      },
      ...(pen?.dash ? dashFacets(pen.dash) : []),
      { name: 'rounded', options: cornerRadius > 0 ? `rounded corners=${inBp(cornerRadius)}` : '' },
      { options: nonZero ? 'nonzero rule' : '' },
      ...(tips ? [tips] : []),
    ];
  }

  private colorOptions({ pen, fill, pattern }: Look): string[] {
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

  private penOptions({ width, cap, join }: Pen, { showsCaps, showsJoins }: Look): string[] {
    const lineWidth = inBp(width);
    return [
      lineWidth === this.defaults.lineWidth ? '' : `line width=${lineWidth}`,
      showsCaps ? CAPS[cap] : '',
      showsJoins ? JOINS[join] : '',
    ];
  }
}

function dashFacets(dash: Dash): Facet[] {
  const pattern = dashPattern(dash.lengths, inBp);
  const phase = dash.phase === 0 ? '' : `, dash phase=${inBp(dash.phase)}`;
  return [{ name: dash.style ?? 'dashed', options: pattern + phase }];
}
