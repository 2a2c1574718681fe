// Small pictures that are drawn once, and then copied.

import { quote } from '../../../diagnostics.ts';
import { boxBetween, boxHeight, boxWidth } from '../../../geometry/box.ts';
import { boxContour } from '../../../geometry/contour.ts';
import { ORIGIN, scale } from '../../../geometry/point.ts';
import { TexError } from '../../../text/tex/error.ts';
import { Canvas } from '../canvas.ts';
import { readPoints } from '../data.ts';
import { Graph } from '../graph.ts';
import { movedMark } from '../marks.ts';
import { asBoolean, asNumber } from '../metafont/values.ts';
import { beginBlock, endingBlock } from '../prefixes.ts';
import type { Command, Image, Mfpic } from '../state.ts';

export function imageNamed({ read, images }: Mfpic): Image {
  const name = read.source();
  const image = images.get(name);
  if (!image) throw new TexError(`there is no tile or image ${quote(name)}`);
  return image;
}

export const IMAGE_COMMANDS: Record<string, Command> = {
  tile(mfpic) {
    const { read, picture, graph: outer } = mfpic;
    const [name = '', ...rest] = read.source().split(',');
    const values = read.list(rest.join());
    const [unit = 0, x = 0, y = 0] = values.slice(0, -1).map(asNumber);
    const isClipped = asBoolean(values.at(-1));
    const canvas = new Canvas(mfpic.document);
    picture.graph = new Graph(canvas, { x: unit, y: unit }, boxBetween(ORIGIN, { x, y }));
    const { frame } = picture.graph;
    beginBlock(mfpic, {
      name: 'tile',
      end() {
        picture.graph = outer;
        if (isClipped) canvas.clip(boxContour(frame));
        const size = { width: boxWidth(frame), height: boxHeight(frame) };
        mfpic.images.set(name.trim(), { marks: canvas.marks, size });
      },
    });
  },

  mfpimage(mfpic) {
    const { read, graph } = mfpic;
    const toOrigin = scale(graph.point(read.values(read.optional() ?? '(0,0)').point()), -1);
    const name = read.source();
    const outer = graph.canvas;
    graph.canvas = new Canvas(mfpic.document);
    beginBlock(mfpic, {
      name: 'mfpimage',
      end() {
        mfpic.images.set(name, {
          marks: graph.canvas.marks.map((mark) => movedMark(mark, toOrigin)),
        });
        graph.canvas = outer;
      },
    });
  },

  async putmfpimage(mfpic) {
    const { marks } = imageNamed(mfpic);
    const { graph } = mfpic;
    for (const point of await readPoints(mfpic)) {
      marks.forEach((mark) => graph.canvas.add(movedMark(mark, graph.point(point))));
    }
  },

  endtile: endingBlock('tile'),
  endmfpimage: endingBlock('mfpimage'),
};
