import { type Font, POSTSCRIPT_FONTS } from '../../src/model/fonts.ts';
import { declareOptions, noEffect } from '../../src/options/declare.ts';
import { FULL_SUPPORT, INK_ONLY } from '../../src/scene/capabilities.ts';
import { sceneOptions } from '../../src/scene/options.ts';
import { defineDriver } from '../driver.ts';
import { isStandardText } from '../shared/desktop-fonts.ts';
import { TEX_SUPPORT } from '../tex/shared/capabilities.ts';
import { texOptions, texSceneSettings } from '../tex/shared/options.ts';

const LATIN_1 = /^[ -~\xa1-\xff]+$/;
const TROFF_FONTS = { R: 'rm', B: 'bf', I: 'it', H: 'sf', C: 'tt' } as const;

export const pic = defineDriver({
  names: ['pic'],
  description: "pic, for groff's -p",
  suffixes: ['.pic'],
  capabilities: {
    ...FULL_SUPPORT,
    curves: 'emulated',
    dashes: 'emulated',
    patterns: 'emulated',
    holes: 'emulated',
    capsAndJoins: 'round',
    clipping: 'emulated',
    turnedText: 'emulated',
    showsText: (mark) => isStandardText(mark) && LATIN_1.test(mark.content),
    pictures: 'lost',
    // troff counts in 72,000ths of an inch, in 32 bits.
    maxSide: 1e6,
  },
  options: declareOptions({
    troffFont: {
      letter: 'f',
      type: 'choice',
      choices: ['R', 'B', 'I', 'H', 'C'],
      forgiving: true,
      help: 'replace the default font: roman, bold, italic, sans serif or typewriter',
    },
    extensions: {
      letter: 'p',
      type: 'choice',
      choices: ['arc', 'line', 'fill', 'all', 'psfont', 'allps'],
      help: noEffect("groff's extensions are always used"),
    },
  }),
  adjust: ({ troffFont }) => (troffFont ? { font: TROFF_FONTS[troffFont] } : {}),
  write: async (scene) => (await import('./troff.ts')).writePic(scene),
});

/** tpic's names for PostScript fonts, such as `helvcbi`, begin with these. */
const TPIC_FAMILIES = {
  avant: 'AvantGarde',
  book: 'Bookman',
  chanc: 'ZapfChancery',
  cour: 'Courier',
  helvc: 'Helvetica-Narrow',
  helv: 'Helvetica',
  pal: 'Palatino',
  times: 'Times',
};

function fromTpicName(name: string): Font | undefined {
  const plain = name.replace(/csc$/, '');
  const [prefix, family] =
    Object.entries(TPIC_FAMILIES).find(([start]) => plain.startsWith(start)) ?? [];
  if (!prefix || !family) return undefined;
  const traits = plain.slice(prefix.length);
  // Each family is listed as plain, italic, bold and bold italic.
  const members = POSTSCRIPT_FONTS.filter((font) => font.startsWith(family));
  return members[(/^[bd]/.test(traits) ? 2 : 0) + (/i$|sl$/.test(traits) ? 1 : 0)] ?? members[0];
}

const { documentFont, documentFontSize, texFonts, allTex } = texOptions;

export const tpic = defineDriver({
  names: ['tpic'],
  description: 'pic with TeX text, for pic -t and dvips',
  suffixes: ['.tpic'],
  capabilities: {
    ...INK_ONLY,
    text: 'tex',
    showsText: TEX_SUPPORT.showsText,
    maxSide: TEX_SUPPORT.maxSide,
  },
  options: {
    documentFont,
    documentFontSize,
    texFonts,
    allTex,
    font: {
      ...sceneOptions.font,
      check: (name: string) => fromTpicName(name) ?? sceneOptions.font.check(name),
      help: "replace the default font; tpic's names, such as helvb, are known too",
    },
  },
  adjust: (settings) => ({
    ...texSceneSettings(settings),
    font: settings.font && (fromTpicName(settings.font) ?? settings.font),
  }),
  write: async (...args) => (await import('./tex.ts')).writeTpic(...args),
});
