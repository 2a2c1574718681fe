import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { createHash } from 'node:crypto';
import { basename, join } from 'node:path';
import { isSymbolFont, POSTSCRIPT_FONTS } from '../../src/model/fonts.ts';
import { asModule, FONT_FOLDER } from '../../src/platform/font-modules.ts';
import type { Face, Glyph } from '../../src/text/face.ts';
import {
  DESIGNS_PART,
  withDesigns,
  packGlyph,
  packOutline,
  packTable,
  type Part,
  rangeOf,
  RANGES,
  tableName,
} from '../../src/text/font-tables.ts';
import { openTypeFace } from '../../src/text/opentype-face.ts';
import { symbolCharacter } from '../../src/text/symbol-encodings.ts';
import { METRICS } from '../../src/text/tex/designs/metrics.ts';
import { ROOT } from './paths.ts';

const LAST_CODE_UNIT = 0xffff;

/** The file of each standard font, in the order of POSTSCRIPT_FONTS. */
const FILES = [
  ['NimbusRoman', 'Regular Italic Bold BoldItalic'],
  ['URWGothic', 'Book BookOblique Demi DemiOblique'],
  ['URWBookman', 'Light LightItalic Demi DemiItalic'],
  ['NimbusMonoPS', 'Regular Italic Bold BoldItalic'],
  ['NimbusSans', 'Regular Italic Bold BoldItalic'],
  ['NimbusSansNarrow', 'Regular Oblique Bold BoldOblique'],
  ['C059', 'Roman Italic Bold BdIta'],
  ['P052', 'Roman Italic Bold BoldItalic'],
]
  .flatMap(([family = '', styles = '']) => styles.split(' ').map((style) => `${family}-${style}`))
  .concat('StandardSymbolsPS', 'Z003-MediumItalic', 'D050000L');

/** They have metrics, and borrow their outlines. */
const SMALL_CAPITALS = ['cmcsc', 'cmcscsmall'];

/** The tables take some seconds to make, so they are made again only when one of these changes. */
const RECIPE = [
  'scripts/build/fonts.ts',
  'scripts/build/document-faces.ts',
  'src/platform/font-modules.ts',
  'src/text/font-tables.ts',
  'src/text/opentype-face.ts',
  'src/text/symbol-encodings.ts',
  'src/text/tex/designs/metrics.ts',
];

export async function buildFontTables(): Promise<void> {
  const stampFile = join(FONT_FOLDER, '.recipe');
  const hash = createHash('sha1');
  for (const file of RECIPE) hash.update(readFileSync(join(ROOT, file)));
  const stamp = hash.digest('hex');
  if (existsSync(stampFile) && readFileSync(stampFile, 'utf8') === stamp) return;

  rmSync(FONT_FOLDER, { recursive: true, force: true });
  mkdirSync(FONT_FOLDER, { recursive: true });
  for (const [index, font] of POSTSCRIPT_FONTS.entries()) {
    const face = await openTypeFace(readFileSync(join(ROOT, 'fonts', `${FILES[index] ?? ''}.otf`)));
    writeTables(font, face);
  }
  const { documentFaces } = await import('./document-faces.ts');
  for (const [name, face] of documentFaces()) writeTables(name, face);
  for (const family of SMALL_CAPITALS) writeTable(family, DESIGNS_PART, packTable(family, []));
  writeIndex();
  copyFileSync(join(ROOT, 'fonts', 'OFL.txt'), join(FONT_FOLDER, 'OFL.txt'));
  writeFileSync(stampFile, stamp);
}

function writeTables(font: string, face: Face): void {
  const glyphs: [character: string, glyph: Glyph][] = [];
  for (let code = 0; code <= LAST_CODE_UNIT; code++) {
    // The two symbol fonts map their own 8-bit codes, not Unicode.
    const character = isSymbolFont(font) ? symbolCharacter(font, code) : String.fromCharCode(code);
    const glyph = character === undefined ? undefined : face.glyph(String.fromCharCode(code));
    if (character !== undefined && glyph) glyphs.push([character, glyph]);
  }
  const write = (kind: Part['kind'], pack: (glyph: Glyph) => string): void => {
    for (const range of RANGES) {
      const rows = glyphs.filter(([character]) => rangeOf(character) === range);
      const table = packTable(
        face.name,
        rows.map(([character, glyph]) => [character, pack(glyph)]),
      );
      writeTable(font, { kind, range }, table);
    }
  };
  write('metrics', packGlyph);
  write('outlines', (glyph) => packOutline(face.outline(glyph)));
}

function writeTable(font: string, part: Part, table: string): void {
  const name = tableName(font, part);
  const designs =
    name === tableName(font, DESIGNS_PART) && new Map(Object.entries(METRICS)).get(font);
  writeFileSync(
    join(FONT_FOLDER, `${name}.js`),
    asModule(designs ? withDesigns(table, designs) : table),
  );
}

/** A bundler follows only those imports that are spelt out. */
function writeIndex(): void {
  const importers = readdirSync(FONT_FOLDER).map(
    (file) => `  '${basename(file, '.js')}': () => import('./${file}'),`,
  );
  const lines = [
    'const importers = {',
    ...importers,
    '};',
    'export const importTable = (name) => importers[name]();',
  ];
  writeFileSync(join(FONT_FOLDER, 'index.js'), `${lines.join('\n')}\n`);
}
