import { memoize } from '../../../src/memoize.ts';

/** The presentation attributes that an element inherits from those around it. */
const PROPERTIES = [
  'fill',
  'fill-rule',
  'stroke',
  'stroke-width',
  'stroke-linecap',
  'stroke-linejoin',
  'stroke-dasharray',
  'stroke-dashoffset',
  'text-anchor',
  'font-size',
  'font-family',
  'font-stretch',
  'font-weight',
  'font-style',
] as const;

type Property = (typeof PROPERTIES)[number];

/** Every value that an element's look depends on, defaults too. It may inherit anything for the rest. */
export type Style = Readonly<Partial<Record<Property, string>>>;

/** How many elements have each style. */
export type StyleCounts = ReadonlyMap<Style, number>;

/** Those of SVG's initial values that we rely on. */
export const INITIAL_STYLE = {
  stroke: 'none',
  'stroke-linecap': 'butt',
  'stroke-linejoin': 'miter',
  'stroke-dasharray': 'none',
  'stroke-dashoffset': '0',
  'text-anchor': 'start',
  'font-stretch': 'normal',
  'font-weight': 'normal',
  'font-style': 'normal',
} as const satisfies Style;

/** What the elements at one place in the document inherit. */
export class Inheritance {
  private readonly inner = new Map<string, Inheritance>();

  /** The attributes that an element needs here to have this style. */
  readonly attributes = memoize((style: Style) => this.spell(style));

  /** The properties in which a style differs from what is inherited. */
  private readonly differences = memoize((style: Style) => this.differencesOf(style));

  constructor(private readonly inherited: Style) {}

  /** The commonest values among some elements, where that spares at least so many of them an attribute. */
  sharedBy(counts: StyleCounts, fewestSpared: number): Style {
    const shared: Partial<Record<Property, string>> = {};
    const contested = new Set<Property>();
    counts.forEach((_, style) => this.differences(style).forEach((one) => contested.add(one)));
    for (const property of contested) {
      const inherited = this.inherited[property];
      const votes = votesFor(property, counts);
      // Those that are content with the inherited value would have to state it.
      let toBeat = (votes.get(inherited) ?? 0) + fewestSpared - 1;
      for (const [value, count] of votes) {
        if (count > toBeat) [shared[property], toBeat] = [value, count];
      }
    }
    return shared;
  }

  /** The attributes of an element that hands this style down, and what its children inherit. */
  handDown(style: Style): { attributes: string; inner: Inheritance } {
    const attributes = this.spell(style);
    let inner = attributes === '' ? this : this.inner.get(attributes);
    if (!inner) {
      inner = new Inheritance({ ...this.inherited, ...style });
      this.inner.set(attributes, inner);
    }
    return { attributes, inner };
  }

  private spell(style: Style): string {
    return this.differencesOf(style)
      .map((property) => ` ${property}="${style[property] ?? ''}"`)
      .join('');
  }

  private differencesOf(style: Style): Property[] {
    return PROPERTIES.filter(
      (property) => style[property] !== undefined && style[property] !== this.inherited[property],
    );
  }
}

function votesFor(property: Property, counts: StyleCounts): Map<string | undefined, number> {
  const votes = new Map<string, number>();
  counts.forEach((count, style) => {
    const value = style[property];
    if (value !== undefined) votes.set(value, (votes.get(value) ?? 0) + count);
  });
  return votes;
}
