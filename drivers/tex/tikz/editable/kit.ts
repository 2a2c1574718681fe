import type { Node, Vertex } from '../../../../src/structure/structure.ts';
import type { ArrowTips } from './arrows.ts';
import type { Measures } from './measures.ts';
import type { Paints } from './paint.ts';
import type { Parts } from './parts.ts';
import type { Typesetter } from './text.ts';

/** What has been decided for the whole picture, and what each statement is written with. */
export interface Kit {
  readonly parts: Parts;
  readonly measures: Measures;
  readonly paints: Paints;
  readonly tips: ArrowTips;
  readonly typesetter: Typesetter;
  readonly nameOf: (element: Node | Vertex) => string;
}
