// The build makes a bundle of its own of this folder, which is loaded only for a label with maths.

import { MathJaxTexFont } from '@mathjax/mathjax-tex-font/js/svg.js';
import type { LiteElement } from '@mathjax/src/js/adaptors/lite/Element.js';
import { liteAdaptor } from '@mathjax/src/js/adaptors/liteAdaptor.js';
import type { MmlNode } from '@mathjax/src/js/core/MmlTree/MmlNode.js';
import { HTMLHandler } from '@mathjax/src/js/handlers/html/HTMLHandler.js';
import { TeX } from '@mathjax/src/js/input/tex.js';
import '@mathjax/src/js/input/tex/ams/AmsConfiguration.js';
import '@mathjax/src/js/input/tex/boldsymbol/BoldsymbolConfiguration.js';
import '@mathjax/src/js/input/tex/cancel/CancelConfiguration.js';
import '@mathjax/src/js/input/tex/color/ColorConfiguration.js';
import '@mathjax/src/js/input/tex/gensymb/GensymbConfiguration.js';
import TexParser from '@mathjax/src/js/input/tex/TexParser.js';
import '@mathjax/src/js/input/tex/units/UnitsConfiguration.js';
import '@mathjax/src/js/input/tex/upgreek/UpgreekConfiguration.js';
import { SVG } from '@mathjax/src/js/output/svg.js';
import { messageOf } from '../../../diagnostics.ts';
import type { Meter } from '../../../geometry/meter.ts';
import type { Dimensions } from '../boxes.ts';
import {
  METERED_PACKAGE,
  meterAlignments,
  MeteredFactory,
  meterLayout,
  meterParsing,
} from './limits.ts';
import { type MathLayout, readLayout, TEXT_INDEX } from './read-svg.ts';

/** None of them reads a file or keeps a definition. Macros are expanded before MathJax sees them. */
const PACKAGES = ['base', 'ams', 'boldsymbol', 'cancel', 'color', 'gensymb', 'units', 'upgreek'];
/** A priority ahead of MathJax's own filters. */
const FIRST_FILTER = -100;

/**
 * In `source`, the argument of each \text and \mbox is an index into `texts`. A failure is given as
 * its message, because the engine is a bundle of its own and shares no classes with its caller.
 * `meter` counts the nodes of the formula, and what it throws is such a failure too.
 */
export type MathEngine = (
  source: string,
  texts: readonly Dimensions[],
  meter: Meter,
) => MathLayout | string;

export function createMathEngine(): MathEngine {
  const factory = new MeteredFactory();
  const meter: Meter = (nodes) => {
    factory.meter(nodes);
  };
  meterAlignments(meter);
  const input = new TeX({
    packages: [...PACKAGES, METERED_PACKAGE],
    formatError(_jax: unknown, { message }: { message: string }) {
      throw new Error(message);
    },
  });
  const output = new SVG({
    fontData: MathJaxTexFont,
    fontCache: 'none',
    linebreaks: { inline: false },
  });
  // We read neither CSS nor the piece of source that MathJax notes on each node, and both are slow.
  const adaptor = Object.assign(liteAdaptor(), { setStyle: () => undefined });
  Object.assign(TexParser.prototype, { updateResult: () => undefined });
  const document = new HTMLHandler(adaptor).create('', {
    InputJax: input,
    OutputJax: output,
    MmlFactory: factory,
  });
  meterParsing(input.parseOptions, meter);
  input.postFilters.add(() => {
    meterLayout(input.parseOptions.root, meter);
  }, FIRST_FILTER);

  return (source, texts, formulaMeter) => {
    factory.meter = formulaMeter;
    input.parseOptions.options.internalMath = (
      parser: TexParser,
      index: string,
      level?: number,
    ) => [roomForText(parser, index, texts[Number(index)], level)];
    try {
      input.reset();
      return readLayout(document.convert(source, { display: false }) as LiteElement);
    } catch (error) {
      return messageOf(error);
    }
  };
}

/** `level` is given for a box that keeps its size within a subscript. */
function roomForText(
  parser: TexParser,
  index: string,
  text: Dimensions | undefined,
  level?: number,
): MmlNode {
  if (!text) throw new Error('this kind of text cannot stand in a formula');
  const [width, height, depth] = [text.width, text.height, text.depth].map(
    (ems) => `${ems.toFixed(4)}em`,
  );
  const room = parser.create('node', 'mspace', [], { width, height, depth, [TEXT_INDEX]: index });
  return level === undefined
    ? room
    : parser.create('node', 'mstyle', [room], { scriptlevel: level });
}
