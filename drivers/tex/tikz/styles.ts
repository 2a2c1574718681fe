import { tally } from '../../../src/geometry/list.ts';
import { memoize } from '../../../src/memoize.ts';

/** Some options that belong together. Used often enough, they become a named style. */
export interface Facet {
  readonly options: string;
  /** What to call the style. Without it the options are always written out. */
  readonly name?: string;
  /** The options are hard to read, so they get their name even for one use. */
  readonly isCryptic?: boolean;
}

/** A command and its options. Marks that look alike share one. */
export interface Style {
  readonly command: string;
  readonly facets: readonly Facet[];
  readonly hasTips?: boolean;
}

/** Options that are shorter than this are clearer written out than named. */
const WORTH_NAMING = 18;

/** Names the facets that repeat in a picture. */
export class StyleSheet {
  readonly hasTips: boolean;
  private readonly uses = new Map<string, number>();
  private readonly names = new Map<string, string>();
  private readonly namesakes = new Map<string, number>();

  /** `styles` has one for each command. */
  constructor(styles: readonly Style[]) {
    const counts = [...tally(styles)];
    this.hasTips = counts.some(([{ hasTips }]) => hasTips);
    for (const [{ facets }, count] of counts) {
      for (const { options } of facets) {
        this.uses.set(options, (this.uses.get(options) ?? 0) + count);
      }
    }
  }

  /** The command with its bracketed options. */
  readonly opening = memoize(({ command, facets }: Style): string => {
    const written = facets
      .filter(({ options }) => options !== '')
      .map((facet) => this.spell(facet));
    return written.length > 0 ? `${command}[${written.join(', ')}]` : command;
  });

  definitions(): string[] {
    return Array.from(this.names, ([options, name]) => `${name}/.style={${options}}`);
  }

  private spell({ options, name, isCryptic }: Facet): string {
    const isWorthIt =
      isCryptic === true || (options.length >= WORTH_NAMING && this.uses.get(options) !== 1);
    if (!name || !isWorthIt) return options;
    let given = this.names.get(options);
    if (!given) {
      const number = (this.namesakes.get(name) ?? 0) + 1;
      this.namesakes.set(name, number);
      given = number === 1 ? name : `${name} ${number}`;
      this.names.set(options, given);
    }
    return given;
  }
}
