// Documents redefine \SetFigFont to choose the labels' fonts, so it gets the arguments that fig2dev
// gives it. But older figures leave one with three arguments behind, and -F figures one with two.

import { documentStyle } from '../../../src/model/fonts.ts';
import type { TextMark } from '../../../src/scene/scene.ts';
import { sizeAndLeading } from '../shared/fonts.ts';

const FAMILIES = { roman: '\\rmdefault', sans: '\\sfdefault', typewriter: '\\ttdefault' } as const;

/** A trial in a box shows how many arguments it takes: those that are left over print. */
const FORMS = {
  whole: {
    trial: '{\\familydefault}{\\mddefault}{\\updefault}',
    misfit: '\\ht0>0pt',
    definition:
      '[5]{\\fontsize{#1}{#2pt}\\fontfamily{#3}\\fontseries{#4}\\fontshape{#5}\\selectfont}',
  },
  sizeOnly: {
    trial: '{\\familydefault}{}{}',
    misfit: '\\ht0=0pt',
    definition: '[2]{\\fontsize{#1}{#2pt}\\selectfont}',
  },
};

/** Keeps the document's own \SetFigFont if it fits our calls. To be used inside a group. */
export function provideSetFigFont(sizeOnly = false): string[] {
  const { trial, misfit, definition } = sizeOnly ? FORMS.sizeOnly : FORMS.whole;
  return [
    `\\ifx\\SetFigFont\\undefined\\else\\sbox0{\\SetFigFont{10}{12}${trial}}\\ifdim${misfit}\\let\\SetFigFont\\undefined\\fi\\fi`,
    `\\providecommand\\SetFigFont${definition}%`,
  ];
}

export function setFigFont({ size, font }: TextMark, sizeOnly = false): string {
  const { family, bold, italic } = documentStyle(font);
  const selection = [
    font === 'latex-default' ? '\\familydefault' : FAMILIES[family],
    bold ? '\\bfdefault' : '\\mddefault',
    italic ? '\\itdefault' : '\\updefault',
  ];
  return `\\SetFigFont{${[...sizeAndLeading(size), ...(sizeOnly ? [] : selection)].join('}{')}}`;
}
