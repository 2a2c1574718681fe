import type { Capabilities } from '../../../src/scene/capabilities.ts';
import type { Scene } from '../../../src/scene/scene.ts';
import { defineDriver, type DriverContext, type OtherHalf } from '../../driver.ts';
import { epsOptions, pdfOptions } from '../../page/shared/options.ts';
import { MAX_TEX_SIDE } from '../shared/units.ts';
import {
  type Graphic,
  type GraphicSettings,
  labelOptions,
  type LabelSettings,
  pairOptions,
} from './options.ts';

/** What both halves must share for their boxes to be the same. */
const SPLIT: Partial<Capabilities> = { text: 'tex-labels', maxSide: MAX_TEX_SIDE, pages: false };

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

const { overlays, ...pdfGraphicOptions } = pdfOptions;

export function pdftexHalves(pdf: Graphic) {
  return [
    defineDriver({
      names: ['pdftex'],
      description: 'PDF without the TeX labels, to go under pdftex_t',
      suffixes: ['.pdf', '.pdftex'],
      binary: true,
      options: { ...pdfGraphicOptions, ...pairOptions },
      ...graphicHalf(pdf, 'pdftex_t'),
    }),
    defineDriver({
      names: ['pdftex_t'],
      description: 'the TeX labels, laid over the pdftex graphic',
      suffixes: ['.pdf_t', '.pdftex_t'],
      ...labelHalf(pdf, 'pdftex'),
    }),
  ] as const;
}

export function pstexHalves(eps: Graphic) {
  return [
    defineDriver({
      names: ['pstex'],
      description: 'EPS without the TeX labels, to go under pstex_t',
      suffixes: ['.eps', '.pstex'],
      options: { ...epsOptions, ...pairOptions },
      ...graphicHalf(eps, 'pstex_t'),
    }),
    defineDriver({
      names: ['pstex_t'],
      description: 'the TeX labels, laid over the pstex graphic',
      suffixes: ['.pstex_t', '.ps_t', '.eps_t'],
      ...labelHalf(eps, 'pstex'),
    }),
  ] as const;
}
