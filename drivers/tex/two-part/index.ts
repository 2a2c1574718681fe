import { declareOptions, type OptionValues } from '../../../src/options/declare.ts';
import type { Capabilities } from '../../../src/scene/capabilities.ts';
import type { Scene } from '../../../src/scene/scene.ts';
import {
  defineDriver,
  type Driver,
  type DriverContext,
  type OtherHalf,
  type Output,
} from '../../driver.ts';
import { pdf, type PdfSettings } from '../../page/pdf/index.ts';
import { eps } from '../../page/postscript/index.ts';
import { texOptions } from '../shared/options.ts';
import { MAX_TEX_SIDE } from '../shared/units.ts';

/** What both halves must share for their boxes to be the same. */
const SPLIT: Partial<Capabilities> = { text: 'tex-labels', maxSide: MAX_TEX_SIDE, pages: false };

const pairOptions = declareOptions({
  pair: { type: 'flag', help: 'also write the other half of the pair, beside the output' },
  layers: {
    type: 'flag',
    help: 'let shapes cover deeper labels, with graphics and labels in turn; both halves need it',
  },
});

const labelOptions = declareOptions({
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

const halves = () => import('./halves.ts');

function graphicHalf(graphic: Graphic, labelLanguage: string) {
  const otherHalf: OtherHalf = { language: labelLanguage, fileName: (own) => `${own}_t` };
  return {
    otherHalf,
    capabilities: { ...graphic.capabilities, ...SPLIT },
    write: async (scene: Scene, options: GraphicSettings, context: DriverContext) =>
      (await halves()).writeGraphic({ graphic, otherHalf }, scene, options, context),
  };
}

function labelHalf(graphic: Graphic, graphicLanguage: string) {
  const otherHalf: OtherHalf = {
    language: graphicLanguage,
    fileName: (own) => own.replace(/(?<=.)\.[^.]*$/s, '') + graphic.suffixes[0],
  };
  return {
    otherHalf,
    capabilities: { ...graphic.capabilities, ...SPLIT },
    options: labelOptions,
    // The labels alone need no more of a picture than its box.
    adjust: ({ pair }: LabelSettings) => ({ skipPictures: !pair }),
    write: async (scene: Scene, options: LabelSettings, context: DriverContext) =>
      (await halves()).writeLabels({ graphic, otherHalf }, scene, options, context),
  };
}

const { overlays, ...pdfOptions } = pdf.options;

export const pdftex = defineDriver({
  names: ['pdftex'],
  description: 'PDF without the TeX labels, to go under pdftex_t',
  suffixes: ['.pdf', '.pdftex'],
  binary: true,
  options: { ...pdfOptions, ...pairOptions },
  ...graphicHalf(pdf, 'pdftex_t'),
});

export const pdftexLabels = defineDriver({
  names: ['pdftex_t'],
  description: 'the TeX labels, laid over the pdftex graphic',
  suffixes: ['.pdf_t', '.pdftex_t'],
  ...labelHalf(pdf, 'pdftex'),
});

export const pstex = defineDriver({
  names: ['pstex'],
  description: 'EPS without the TeX labels, to go under pstex_t',
  suffixes: ['.eps', '.pstex'],
  options: { ...eps.options, ...pairOptions },
  ...graphicHalf(eps, 'pstex_t'),
});

export const pstexLabels = defineDriver({
  names: ['pstex_t'],
  description: 'the TeX labels, laid over the pstex graphic',
  suffixes: ['.pstex_t', '.ps_t', '.eps_t'],
  ...labelHalf(eps, 'pstex'),
});
