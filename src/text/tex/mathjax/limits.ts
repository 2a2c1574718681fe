// MathJax has no bound on its own work, and a few nested macros can double that again and again.
// All that it grows with is told to a meter here, in units of one node.

import { MmlFactory } from '@mathjax/src/js/core/MmlTree/MmlFactory.js';
import type { MmlNode } from '@mathjax/src/js/core/MmlTree/MmlNode.js';
import { AmsMethods } from '@mathjax/src/js/input/tex/ams/AmsMethods.js';
import { Configuration } from '@mathjax/src/js/input/tex/Configuration.js';
import { HandlerType } from '@mathjax/src/js/input/tex/HandlerTypes.js';
import ParseMethods from '@mathjax/src/js/input/tex/ParseMethods.js';
import type ParseOptions from '@mathjax/src/js/input/tex/ParseOptions.js';
import type { StackItem } from '@mathjax/src/js/input/tex/StackItem.js';
import { EnvironmentMap } from '@mathjax/src/js/input/tex/TokenMap.js';
import type { ParseMethod } from '@mathjax/src/js/input/tex/Types.js';
import { type Meter, UNMETERED } from '../../../geometry/meter.ts';

export const METERED_PACKAGE = 'metered';
/** Below that of MathJax's own packages, and so ahead of them. */
const PRIORITY = 1;
/** As shares of a node. Each node is visited again for each level above it. */
const COST = { token: 0.05, level: 0.05, tableCell: 0.002 };

/** Tells the meter of the formula in hand of each node. */
export class MeteredFactory extends MmlFactory {
  meter: Meter = UNMETERED;

  override create(...args: Parameters<MmlFactory['create']>): MmlNode {
    this.meter(1);
    return super.create(...args);
  }
}

/** Registers the package. Each column counts as a node. */
export function meterAlignments(meter: Meter): void {
  const alignAt: ParseMethod = (parser, item, numbered: boolean, taggable: boolean) => {
    const begin = item as StackItem;
    const start = parser.i;
    if (!taggable) parser.GetBrackets(begin.getName());
    meter(2 * Number(parser.GetArgument(begin.getName())) || 0);
    parser.i = start;
    return AmsMethods.AlignAt?.(parser, begin, numbered, taggable);
  };
  const parse = ParseMethods.environment.bind(ParseMethods) as ParseMethod;
  new EnvironmentMap(METERED_PACKAGE, parse, {
    alignat: [alignAt, null, true, true],
    'alignat*': [alignAt, null, false, true],
    alignedat: [alignAt, null, false, false],
  });
  Configuration.create(METERED_PACKAGE, {
    handler: { environment: [METERED_PACKAGE] },
    priority: PRIORITY,
  });
}

export function meterParsing({ columnParser, handlers }: ParseOptions, meter: Meter): void {
  // As in the columns `*{3}{c}`.
  columnParser.columnHandler['*'] = (state) => {
    const start = state.i;
    const [count, columns] = [columnParser.getBraces(state), columnParser.getBraces(state)];
    meter(Number(count) * (columns.length || 1) || 0);
    state.i = start;
    columnParser.repeat(state);
  };

  const characters = handlers.get(HandlerType.CHARACTER);
  const parse = characters.parse.bind(characters);
  characters.parse = (input) => {
    meter(COST.token);
    return parse(input);
  };
}

/** To be called with a formula's root before it is laid out. */
export function meterLayout(node: MmlNode, meter: Meter, level = 0): void {
  const children = node.childNodes.filter(Boolean);
  meter(level * COST.level);
  if (node.isKind('mtable')) {
    const columns = Math.max(0, ...children.map((row) => row.childNodes.length));
    meter(children.length * columns * COST.tableCell);
  }
  for (const child of children) meterLayout(child, meter, level + 1);
}
