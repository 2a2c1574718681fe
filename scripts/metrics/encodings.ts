// Which character stands in each slot of TeX's fonts, by the Unicode that MathJax has for it.

/** The name of each slot's character. */
export type Encoding = ReadonlyMap<number, string>;

const UNUSED = '·';

/** Rows of names between blanks, each by its first slot. */
function encoding(rows: Record<number, string>): Encoding {
  const slots = Object.entries(rows).flatMap(([first, row]) =>
    row.split(' ').map((name, index) => [Number(first) + index, name] as const),
  );
  return new Map(slots.filter(([, name]) => name !== UNUSED));
}

const spaced = (characters: string): string => Array.from(characters).join(' ');

const CAPITALS = spaced('ABCDEFGHIJKLMNOPQRSTUVWXYZ');
const SMALL_LETTERS = CAPITALS.toLowerCase();
const DIGITS = spaced('0123456789');
const GREEK_CAPITALS = spaced('ΓΔΘΛΞΠΣΥΦΨΩ');

export const LETTERS = encoding({ 65: CAPITALS, 97: SMALL_LETTERS });

const COMMON_TEXT = { 0: GREEK_CAPITALS, 16: 'ı ȷ ˋ ˊ ˇ ˘ ¯ ˚', 48: DIGITS };

export const TEXT: Encoding = new Map([
  ...LETTERS,
  ...encoding({
    ...COMMON_TEXT,
    25: spaced('ßæœøÆŒØ'),
    33: spaced('!”#$%&’()*+,-./'),
    58: ': ; · = · ? @',
    91: '[ “ ] ˆ ˙ ‘',
    123: '– — · ˜ ¨',
  }),
]);

/** What LaTeX takes from the font of symbols where a text font lacks it, by the slot there. */
export const FROM_SYMBOLS = encoding({ 102: '{ } · · | · · · \\', 120: '§ † ‡ ¶' });
export const FROM_MATH_ITALIC = encoding({ 60: '< · >' });

export const TYPEWRITER: Encoding = new Map([
  ...LETTERS,
  ...encoding({
    ...COMMON_TEXT,
    33: spaced('!"#$%&’()*+,-./'),
    58: spaced(':;<=>?@'),
    91: spaced('[\\]^_‘'),
    123: spaced('{|}~'),
  }),
]);

/** We draw these with the outlines of the capitals. */
export const SMALL_CAPITALS = encoding({ 97: CAPITALS });

export const MATH_ITALIC: Encoding = new Map([
  ...LETTERS,
  ...encoding({
    0: GREEK_CAPITALS,
    11: spaced('αβγδϵζηθικλμνξπρστυϕχψωεϑϖϱςφ↼↽⇀⇁··▹◃'),
    58: spaced('.,</>⋆∂'),
    91: spaced('♭♮♯⌣⌢ℓ'),
    123: 'ı ȷ ℘ \u20d7',
  }),
]);

export const MATH_SYMBOLS = encoding({
  0: spaced('−⋅×∗÷⋄±∓⊕⊖⊗⊘⊙◯∘∙≍≡⊆⊇≤≥⪯⪰∼≈⊂⊃≪≫≺≻'),
  32: spaced('←→↑↓↔↗↘≃⇐⇒⇑⇓⇔↖↙∝′∞∈∋△▽\u0338·∀∃¬∅ℜℑ⊤⊥ℵ'),
  65: CAPITALS,
  91: spaced('∪∩⊎∧∨⊢⊣⌊⌋⌈⌉{}⟨⟩∣∥↕⇕∖≀√⨿∇·⊔⊓⊑⊒§†‡¶♣♢♡♠'),
});

/** A digit after the character tells which of its sizes this is. Pieces are MathJax's first or fourth. */
const sized = (characters: string, size: number): string =>
  Array.from(characters, (character) => `${character}${size}`).join(' ');
const inSizes = (characters: string, count: number): string =>
  Array.from(characters)
    .flatMap((character) => Array.from({ length: count }, (_, at) => sized(character, at + 1)))
    .join(' ');

const BRACKETS = '()[]⌊⌋⌈⌉{}⟨⟩';
const OPERATORS = '∑∏∫⋃⋂⨄⋀⋁';

export const MATH_EXTENSION = encoding({
  0: sized(`${BRACKETS}∣∥/∖`, 1),
  16: sized('()', 2),
  18: sized(`${BRACKETS}/∖`, 3),
  32: sized(`${BRACKETS}/∖`, 4),
  46: sized('/∖', 2),
  48: sized('⎛⎞⎡⎤⎣⎦⎢⎥⎧⎫⎩⎭⎨⎬⎪', 4),
  63: sized('⏐', 1),
  64: sized('⎝⎠⎜⎟', 4),
  68: sized('⟨⟩', 2),
  70: inSizes('⨆∮⨀⨁⨂', 2),
  80: sized(OPERATORS, 1),
  88: sized(OPERATORS, 2),
  96: inSizes('∐', 2),
  98: inSizes('ˆ˜', 3),
  104: sized('[]⌊⌋⌈⌉{}', 2),
  112: inSizes('√', 4),
  116: sized('⎷\ue000\ue001', 4),
  119: sized('‖↑↓', 1),
  122: sized('\ue150\ue151\ue152\ue153', 4),
  126: sized('⇑⇓', 1),
});
