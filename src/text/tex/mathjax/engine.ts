// MathJax parses a formula and has its glyphs, and ../math lays it out. The build makes a bundle of
// its own of both folders, which is loaded only for a label with maths.

import type { MmlNode } from '@mathjax/src/js/core/MmlTree/MmlNode.js';
import { TeX } from '@mathjax/src/js/input/tex.js';
import '@mathjax/src/js/input/tex/ams/AmsConfiguration.js';
import '@mathjax/src/js/input/tex/boldsymbol/BoldsymbolConfiguration.js';
import '@mathjax/src/js/input/tex/cancel/CancelConfiguration.js';
import '@mathjax/src/js/input/tex/color/ColorConfiguration.js';
import '@mathjax/src/js/input/tex/gensymb/GensymbConfiguration.js';
import TexParser from '@mathjax/src/js/input/tex/TexParser.js';
import '@mathjax/src/js/input/tex/units/UnitsConfiguration.js';
import '@mathjax/src/js/input/tex/upgreek/UpgreekConfiguration.js';
import { messageOf } from '../../../diagnostics.ts';
import type { Meter } from '../../../geometry/meter.ts';
import { MathFault } from '../math/fonts.ts';
import { layOut } from '../math/lists.ts';
import type { MathList } from '../math/noads.ts';
import { Setting } from '../math/setting.ts';
import {
  METERED_PACKAGE,
  meterAlignments,
  MeteredFactory,
  meterLayout,
  meterParsing,
} from './limits.ts';
import { mathJaxGlyphs } from './outlines.ts';
import { IS_BOX, readMathMl, TEXT_INDEX } from './read-mathml.ts';
import { type MathEngine, remembering } from './remembered.ts';

/** None of them reads a file or keeps a definition. Macros are expanded before MathJax sees them. */
const PACKAGES = ['base', 'ams', 'boldsymbol', 'cancel', 'color', 'gensymb', 'units', 'upgreek'];
/** A priority ahead of MathJax's own filters. */
const FIRST_FILTER = -100;
/** For each atom, as a share of a node. */
const LAYOUT_COST = 0.05;

export type { MathEngine };

export function createMathEngine(): MathEngine {
  const parse = createParser();
  const glyphs = mathJaxGlyphs();
  return remembering((source, surroundings, meter) => {
    const list = parse(source, meter);
    if (typeof list === 'string') return list;
    // The label of a long arrow is laid out twice, and may have such an arrow in it.
    const meteredLayOut: typeof layOut = (part, setting) => {
      meter(LAYOUT_COST * (part.length + 1));
      return layOut(part, setting);
    };
    try {
      return new Setting({ ...surroundings, glyphs, layOut: meteredLayOut }).box(list);
    } catch (error) {
      if (error instanceof MathFault) return error.message;
      throw error;
    }
  });
}

type Compilation = Parameters<TeX<unknown, unknown, unknown>['compile']>;

function createParser(): (source: string, meter: Meter) => MathList | string {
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
  input.setMmlFactory(factory);
  input.parseOptions.options.internalMath = standInForText;
  // We do not read the piece of source that MathJax notes on each node, and that is slow.
  Object.assign(TexParser.prototype, { updateResult: () => undefined });
  meterParsing(input.parseOptions, meter);
  input.postFilters.add(() => {
    meterLayout(input.parseOptions.root, meter);
  }, FIRST_FILTER);

  return (source, formulaMeter) => {
    factory.meter = formulaMeter;
    // The parser asks next to nothing of a formula's item and of its document.
    const job = [{ math: source, display: false, inputData: {} }, { options: {} }] as Compilation;
    try {
      input.reset();
      return readMathMl(input.compile(...job));
    } catch (error) {
      return messageOf(error);
    }
  };
}

/** `level` is given for a box that keeps its size within a subscript. */
function standInForText(parser: TexParser, index: string, level?: number): MmlNode[] {
  if (!/^\d+$/.test(index)) throw new Error('this kind of text cannot stand in a formula');
  const room = parser.create('node', 'mspace');
  room.setProperty(TEXT_INDEX, Number(index));
  room.setProperty(IS_BOX, level !== undefined);
  return [room];
}
