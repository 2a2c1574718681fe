import { declareOptions, type OptionValues } from '../../../src/options/declare.ts';
import type { Capabilities } from '../../../src/scene/capabilities.ts';
import type { Scene } from '../../../src/scene/scene.ts';
import type { Driver, DriverContext, OtherHalf, Output } from '../../driver.ts';
import type { PdfSettings } from '../../page/shared/options.ts';
import { texOptions } from '../shared/options.ts';

export const pairOptions = declareOptions({
  pair: { type: 'flag', help: 'also write the other half of the pair, beside the output' },
  layers: {
    type: 'flag',
    help: 'let shapes cover deeper labels, with graphics and labels in turn; both halves need it',
  },
});

export const labelOptions = declareOptions({
  ...pairOptions,
  graphic: {
    letter: 'p',
    type: 'text',
    value: 'FILE',
    help: 'the graphic to lay the labels over, as LaTeX is to find it',
  },
  documentFont: texOptions.documentFont,
  verbose: texOptions.verbose,
});

export type GraphicSettings = OptionValues<typeof pairOptions> & PdfSettings;
export type LabelSettings = OptionValues<typeof labelOptions>;

/** The language of the graphic in a pair. */
export interface Graphic {
  readonly capabilities: Capabilities;
  readonly suffixes: Driver['suffixes'];
  write(scene: Scene, options: object, context: DriverContext): Output | Promise<Output>;
}

export interface Pairing {
  readonly graphic: Graphic;
  readonly otherHalf: OtherHalf;
}
