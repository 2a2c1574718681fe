import type { Budget } from '../../../budget.ts';
import type { Macros } from '../../../text/tex/macros.ts';
import { type Font, PLAIN_FONT } from './fonts.ts';

export interface Group {
  /** A brace, an environment's name, or whatever else must end it. */
  readonly name: string;
  readonly outerFont: Font;
  /** It is a box of no width, so that what follows is printed over it. */
  readonly takesNoRoom: boolean;
}

/** TeX's groups, which restore fonts and definitions. They need not match, since we read text that we do not understand. */
export class Groups {
  font = PLAIN_FONT;
  private readonly open: Group[] = [];

  constructor(
    private readonly macros: Macros,
    private readonly budget: Budget,
  ) {}

  get innermost(): string | undefined {
    return this.open.at(-1)?.name;
  }

  /** The group around the innermost box of no width. */
  get overprinted(): Group | undefined {
    return this.open[this.search(({ takesNoRoom }) => takesNoRoom) - 1];
  }

  begin(name: string, takesNoRoom = false): void {
    this.budget.spend('scriptTokens', 1);
    this.open.push({ name, outerFont: this.font, takesNoRoom });
    this.macros.beginGroup();
  }

  /** Ends the innermost of this name and those within it, unless a group named `barrier` is among them. */
  end(name: string, barrier?: string): void {
    const index = this.search((group) => group.name === name || group.name === barrier);
    if (this.open[index]?.name !== name) return;
    for (const { outerFont } of this.open.splice(index).reverse()) {
      this.font = outerFont;
      this.macros.endGroup();
    }
  }

  private search(isWanted: (group: Group) => boolean): number {
    const index = this.open.findLastIndex(isWanted);
    this.budget.spend('documentTokens', this.open.length - index);
    return index;
  }
}
