import type { Budget } from '../../../src/budget.ts';
import type { Box } from '../../../src/geometry/box.ts';
import type { Subpath } from '../../../src/geometry/path.ts';
import type { Point } from '../../../src/geometry/point.ts';
import type { Page, PathMark } from '../../../src/scene/scene.ts';
import type { ByteWriter, OutputLine } from '../../shared/byte-writer.ts';

export interface Command {
  readonly text: string;
  /** What selects the pen for it. It is written only where it changes. */
  readonly setup?: string;
}

/** A solid line of one width, in bp. */
export interface Nib {
  readonly width: number;
  /** From one dot of a slanted line to the next. */
  readonly dotGap: number;
}

/** How one of the languages that draw with TeX's boxes and rules spells things. */
export interface Dialect {
  readonly packages: readonly string[];
  /** Slanted lines cost memory by their length, not by their number of points. */
  readonly drawsWithDots: boolean;
  /** Follows each command: a per cent sign, unless the language needs the blank. */
  readonly lineEnd: string;
  /** The picture as a box of the page's size, in which a unit is one bp. */
  frame(page: Page, body: ByteWriter): OutputLine[];
  /** Places a box by the left end of its baseline. */
  put(position: Point, box: string): string;
  rule(box: Box): string;
  stroke(subpath: Subpath, nib: Nib): Command[];
  /** Where the language has a word for a mark's whole fill and line, in the colour of its line. */
  shape?(mark: PathMark, budget: Budget): Command[] | undefined;
}
