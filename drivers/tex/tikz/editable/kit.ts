import type { Node, Vertex } from '../../../../src/structure/structure.ts';
import type { Typesetter } from './labels/blocks.ts';
import type { Measures } from './measures.ts';
import type { Paints } from './paint/looks.ts';
import type { ArrowTips } from './paint/tips.ts';
import type { Parts } from './parts.ts';

/** What has been decided for the whole picture, and what each statement is written with. */
export interface Kit {
  readonly parts: Parts;
  readonly measures: Measures;
  readonly paints: Paints;
  readonly tips: ArrowTips;
  readonly typesetter: Typesetter;
  readonly nameOf: (element: Node | Vertex) => string;
}
