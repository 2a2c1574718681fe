// The beginning and the end of a picture.

import { type Box, boxCorners, boxHeight, boxWidth } from '../../geometry/box.ts';
import { boxContour } from '../../geometry/contour.ts';
import { TexError } from '../../text/tex/error.ts';
import { plainMacro } from '../../text/tex/macros.ts';
import { type Token } from '../../text/tex/tokens.ts';
import { DEPTH } from '../shared/tex/context.ts';
import { Canvas } from './canvas.ts';
import { addCaption } from './caption.ts';
import { Graph } from './graph.ts';
import { asNumber, isInRange } from './metafont/values.ts';
import { Variables } from './metafont/variables.ts';
import { LENGTHS, Settings } from './settings.ts';
import type { Mfpic, Picture } from './state.ts';

const BOUND_NAMES = ['xmin', 'xmax', 'ymin', 'ymax'];
/** What Metafont also calls them. */
const OLD_BOUND_NAMES = ['xneg', 'xpos', 'yneg', 'ypos'];

/** `ownNames` are the commands that, within a picture, take the place of the document's. */
export function beginPicture(mfpic: Mfpic, ownNames: Iterable<Token>): void {
  const { document, read, settings, variables } = mfpic;
  const { input } = document;
  if (mfpic.current) throw new TexError('the picture before it has no end');
  const xFactor = read.optional() ?? '1';
  const sources = [xFactor, read.optional() ?? xFactor, ...BOUND_NAMES.map(() => read.source())];
  const [x = 1, y = 1, ...limits] = sources.map((source) => asNumber(read.value(source)));
  const [minX = 0, maxX = 0, minY = 0, maxY = 0] = limits;
  const unit = mfpic.length('mfpicunit');
  const canvas = new Canvas(document);
  const graph = new Graph(canvas, { x: x * unit, y: y * unit }, { minX, maxX, minY, maxY });
  const lengths = Object.keys(LENGTHS).map(
    (name) => [name, input.macros.register(`\\${name}`)] as const,
  );
  const { frame } = graph;
  if (!isInRange(boxWidth(frame)) || !isInRange(boxHeight(frame))) {
    throw new TexError('it is metres large');
  }

  const sketch = document.beginPicture();
  for (const name of ownNames) if (input.macros.get(name)) input.macros.set(name, undefined);
  for (const [index, name] of ['xfactor', 'yfactor', ...BOUND_NAMES].entries()) {
    input.macros.set(`\\${name}`, plainMacro(Array.from(sources[index] ?? '')));
  }
  mfpic.settings = Object.assign(new Settings(), settings);
  mfpic.variables = new Variables(variables);
  for (const names of [BOUND_NAMES, OLD_BOUND_NAMES]) {
    names.forEach((name, index) => mfpic.variables.set(name, limits[index]));
  }

  const picture: Picture = {
    graph,
    canvas,
    font: document.groups.font,
    prefixes: [],
    afterFigure: [],
    figureStart: 0,
    blocks: [],
    async finish() {
      try {
        await complete(picture, frame, mfpic);
      } finally {
        // The room that the picture takes in its document, as an object that draws nothing.
        const [corner, , opposite] = boxCorners(frame);
        if (!mfpic.settings.hasTrueBox) {
          sketch.rectangle(corner, opposite, 0, { depth: DEPTH.lines });
        }
        canvas.copyTo(sketch);
        Object.assign(mfpic, { current: undefined, settings, variables });
        document.endPicture();
        for (const [name, register] of lengths) input.macros.set(`\\${name}`, register);
      }
    },
  };
  mfpic.current = picture;
  input.putBack(settings.atStart);
}

async function complete(picture: Picture, frame: Box, mfpic: Mfpic): Promise<void> {
  const { document, settings } = mfpic;
  const { canvas, blocks, prefixes, caption } = picture;
  if (blocks[0]) document.warn(`a \\${blocks[0].name} has no end`);
  if (prefixes.length > 0) document.warn('a prefix has no figure after it, and is ignored');
  if (settings.isClipped) canvas.clip(boxContour(frame));
  if (caption) await addCaption(caption, frame, mfpic);
}
