import { subpathLength } from '../../../../../src/geometry/flatten.ts';
import { commonest } from '../../../../../src/geometry/list.ts';
import type { PathMark, Pen, Tip } from '../../../../../src/scene/scene.ts';
import { UniqueNames } from '../../../../shared/unique-names.ts';
import { type Spelling, tipSpecification } from '../../tips.ts';
import { inPoints } from '../measures.ts';

/** In bp. A head whose outline is nearly as wide as its shaft follows the shaft, as TikZ's tips do. */
const SAME_WIDTH = 0.6;
const ROUNDED: Spelling = { length: inPoints, negligibleGap: 1, flags: [] };
/** In bp. pgf loses the direction of a shorter path in its arithmetic. */
const SHORTEST_PATH = 2;

/** Undefined where TikZ has no such tip. */
function specify({ head }: Tip, pen: Pen): string | undefined {
  const shaftWidth =
    Math.abs(pen.width - head.lineWidth) <= SAME_WIDTH ? head.lineWidth : pen.width;
  return tipSpecification(head, shaftWidth, ROUNDED)?.end;
}

function tipsOf({ arrows, pen }: PathMark): (string | undefined)[] {
  return [arrows?.start, arrows?.end].map((tip) => (tip && pen ? specify(tip, pen) : ''));
}

export function canTip(mark: PathMark): boolean {
  const { arrows } = mark;
  return (
    !!arrows && !tipsOf(mark).includes(undefined) && subpathLength(arrows.spine) >= SHORTEST_PATH
  );
}

/** The commonest tip is `>`. The others get a name of their own. */
export class ArrowTips {
  readonly areOnCurves: boolean;
  private readonly main: string | undefined;
  private readonly names = new Map<string, string>();

  constructor(shafts: readonly PathMark[]) {
    const tips = shafts.flatMap(tipsOf).filter((tip): tip is string => !!tip);
    this.main = commonest(tips);
    this.areOnCurves = shafts.some(({ path }) => !path.isStraight);
    const unique = new UniqueNames(' ');
    for (const tip of new Set(tips)) {
      if (tip !== this.main) this.names.set(tip, unique.take(describe(tip)));
    }
  }

  get areUsed(): boolean {
    return this.main !== undefined;
  }

  definitions(): string[] {
    const named = Array.from(this.names, ([tip, name]) => `${name}/.tip=${tip}`);
    return this.main ? [`>=${this.main}`, ...named] : [];
  }

  /** Such as `<->`. Empty for a line without tips. */
  option(mark: PathMark, isReversed = false): string {
    const tips = tipsOf(mark);
    const [start = '', end = ''] = isReversed ? tips.reverse() : tips;
    const spell = (tip: string, short: string): string => tip && (this.names.get(tip) ?? short);
    return start || end ? `${spell(start, '<')}-${spell(end, '>')}` : '';
  }
}

/** In lower case, since TikZ's own tips have capitals. */
function describe(tip: string): string {
  const shape = /(\w+)\[[^[]*$/.exec(tip)?.[1]?.toLowerCase() ?? '';
  return tip.includes('fill=white') ? `hollow ${shape}` : `${shape} tip`;
}
