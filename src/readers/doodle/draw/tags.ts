import { type Box, boxBetween, growBox, intersectBoxes } from '../../../geometry/box.ts';
import { itemAt } from '../../../geometry/list.ts';
import type { Meter } from '../../../geometry/meter.ts';
import {
  add,
  angleOf,
  midpoint,
  ORIGIN,
  polar,
  subtract,
  toRadians,
} from '../../../geometry/point.ts';
import type { Color } from '../../../model/color.ts';
import type { Sketch } from '../../shared/sketch.ts';
import type { Tag } from '../diagram.ts';
import type { Projection } from './projection.ts';
import { DEPTH, HAIRLINE, measure, type } from './style.ts';

const COLORS: Record<Tag['kind'], Color> = { text: 'default', vertex: '#0000ff', edge: '#ff0000' };
/** In mm. */
const LEADER = 5;
const CLEARANCE = 0.5;
/** In degrees from straight outwards, the best first. The first keeps a leader off the folds. */
const TURNS = [15, -15, 40, -40, 60, -60];

/** Each points away from the middle of the paper, in the first direction in which it finds room. */
export function drawTags(
  sketch: Sketch,
  tags: readonly Tag[],
  project: Projection,
  meter: Meter,
): void {
  const taken: Box[] = [];
  for (const { kind, anchor, text } of tags) {
    const lettering = { ...type('Times-Roman', 12), color: COLORS[kind] };
    const { width, height } = measure(lettering, text);
    const start = midpoint(...project.line(anchor));
    const outwards = angleOf(subtract(start, project.of(ORIGIN)));
    const places = TURNS.map((turn) => {
      // The text's nearest corner is at the end of the leader.
      const end = polar(start, LEADER, outwards + toRadians(turn));
      const diagonal = {
        x: end.x < start.x ? -width : width,
        y: end.y < start.y ? -height : height,
      };
      return { end, box: boxBetween(end, add(end, diagonal)) };
    });
    const hasRoom = ({ box }: { box: Box }): boolean =>
      !taken.some((other) => intersectBoxes(other, box));
    const { end, box } = places.find(hasRoom) ?? itemAt(places, 0);

    meter(taken.push(growBox(box, CLEARANCE)));
    sketch.line([start, end], { depth: DEPTH.text, stroke: { ...HAIRLINE, color: COLORS[kind] } });
    sketch.text(text, { x: box.minX, y: box.minY }, lettering);
  }
}
