import type { Meter } from '../../../geometry/meter.ts';
import type { TexBox } from '../boxes.ts';
import type { Surroundings } from '../math/setting.ts';

/** Past this many, all are forgotten. */
const MOST_FORMULAE = 5000;
/** Longer formulae seldom come again, and would take much memory. */
const MOST_NODES = 100;

/**
 * In `source`, the argument of each \text and \mbox is the index of a text. A failure is given as
 * its message, because the engine is a bundle of its own and shares no classes with its caller.
 * `meter` counts the nodes of the formula. What it throws in the parser is such a failure too. What it
 * throws later, or the setting of a text does, is passed on.
 */
export type MathEngine = (
  source: string,
  surroundings: Surroundings,
  meter: Meter,
) => TexBox | string;

/**
 * Most labels of a graph are those of the one before, and a reader measures each label that is then
 * drawn. A formula that is remembered is paid for as if it were not, so no conversion can tell.
 */
export function remembering(engine: MathEngine): MathEngine {
  const known = new Map<string, { box: TexBox; costs: number[] }>();
  return (source, surroundings, meter) => {
    const { sizes, leading, isBold, color } = surroundings;
    const key = JSON.stringify([source, sizes, leading, isBold, color]);
    const earlier = known.get(key);
    earlier?.costs.forEach((cost) => meter(cost));
    if (earlier) return earlier.box;

    const costs: number[] = [];
    const texts: number[] = [];
    const text: Surroundings['text'] = (index, ...style) => {
      texts.push(index);
      return surroundings.text(index, ...style);
    };
    const box = engine(source, { ...surroundings, text }, (cost) => {
      costs.push(cost);
      meter(cost);
    });
    // The source has only the numbers of its texts.
    if (typeof box === 'string' || texts.length > 0 || costs.length > MOST_NODES) return box;
    if (known.size >= MOST_FORMULAE) known.clear();
    known.set(key, { box, costs });
    return box;
  };
}
