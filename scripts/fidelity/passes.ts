// A drawing is judged by its solid shapes, strictly; then, more loosely, with its plain text, its
// dashes and its patterns. Each pass is an edited copy of the drawing's source, read as Latin-1.

// eslint-disable-next-line no-control-regex -- Before Fig 3.0 a string ends with the byte 1.
const TEXT_OBJECT = /^4[ \t]+((?:-?[\d.]+[ \t]+){11}-?[\d.]+) ([^]*?)(?:\\001|\x01+)[ \t]*\r?\n/gm;
const PATTERN_FILL = /^([1235](?: +-?\d+){7} +)(?:4[1-9]|5\d|6[0-2])(?= +-?\d+\.\d)/gm;
const DASHED_LINE = /^([1235] +\d+ +)[1-5](?=(?: +-?\d+){5,6} +-?\d+\.\d)/gm;
const BEYOND_ASCII = /[\x80-\xff\n]|\\[23]\d\d/;
/** Characters for which fonts and encodings disagree about the glyph. */
const HYPHENS_AND_QUOTES = /[-'`]/g;

const FULL_FILL = 20;
const SOLID_LINE = 0;
const FONT_FIELD = 4;
const FLAGS_FIELD = 7;
const TEX_FLAG = 2;
const POSTSCRIPT_FLAG = 4;
/** Symbol and Zapf Dingbats, whose bytes stand for glyphs rather than for characters. */
const SYMBOL_FONTS = [32, 34];

/** The ink must lie where the reference's does. */
interface PlaceRule {
  readonly kind: 'place';
  readonly slackBp: number;
  readonly strayShare: number;
}

/** Where a dash or a tile starts is no fault, so those are judged by the ink they add or remove. */
interface ChangeRule {
  readonly kind: 'change';
  readonly changeShare: number;
}

export interface Pass {
  readonly name: 'shapes' | 'text' | 'dashes' | 'patterns';
  readonly source: string;
  /** Whether the reference sets its text at the true point size, as TeX does. */
  readonly trueFontSize: boolean;
  readonly rule: PlaceRule | ChangeRule;
}

function withoutText(source: string): string {
  return source.replace(TEXT_OBJECT, '');
}

function withoutPatterns(source: string): string {
  return source.replace(PATTERN_FILL, (_, fields: string) => `${fields}${FULL_FILL}`);
}

function withoutDashes(source: string): string {
  return source.replace(DASHED_LINE, (_, fields: string) => `${fields}${SOLID_LINE}`);
}

function isComparable(fields: string, text: string, typeset: boolean): boolean {
  const values = fields.split(/\s+/);
  const flags = Number(values[FLAGS_FIELD]);
  const hasPostscriptFont = (flags & POSTSCRIPT_FLAG) !== 0;
  if ((flags & TEX_FLAG) !== 0) return false;
  if (typeset && !hasPostscriptFont) return false;
  const isSymbols = hasPostscriptFont && SYMBOL_FONTS.includes(Number(values[FONT_FIELD]));
  return isSymbols || !BEYOND_ASCII.test(text);
}

/** Keeps only the text that the reference draws correctly and the language should draw alike. */
function withComparableText(source: string, typeset: boolean): string {
  if (!source.startsWith('#FIG 3')) return withoutText(source);
  return source.replace(TEXT_OBJECT, (_, fields: string, text: string) => {
    if (!isComparable(fields, text, typeset)) return '';
    return `4 ${fields} ${text.trimStart().replace(HYPHENS_AND_QUOTES, '+')}\\001\n`;
  });
}

/** What editable TikZ promises. */
const TIDIED = {
  shapes: { kind: 'place', slackBp: 2, strayShare: 0.005 },
  text: { kind: 'place', slackBp: 5, strayShare: 0.005 },
} as const;

/** The shapes pass, then each pass that adds something to it. */
export function passesFor(source: string, typeset: boolean, tidied = false): Pass[] {
  const textless = withoutText(source);
  const shapes: Pass = {
    name: 'shapes',
    source: withoutDashes(withoutPatterns(textless)),
    trueFontSize: false,
    rule: tidied ? TIDIED.shapes : { kind: 'place', slackBp: 0.6, strayShare: 0.002 },
  };
  const additions: Pass[] = [
    {
      name: 'text',
      source: withoutDashes(withoutPatterns(withComparableText(source, typeset))),
      trueFontSize: typeset,
      rule: tidied ? TIDIED.text : { kind: 'place', slackBp: typeset ? 3 : 1, strayShare: 0.005 },
    },
    {
      name: 'dashes',
      source: withoutPatterns(textless),
      trueFontSize: false,
      rule: { kind: 'change', changeShare: 0.3 },
    },
    {
      name: 'patterns',
      source: withoutDashes(textless),
      trueFontSize: false,
      rule: { kind: 'change', changeShare: 0.5 },
    },
  ];
  return [shapes, ...additions.filter((pass) => pass.source !== shapes.source)];
}
