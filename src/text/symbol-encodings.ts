import type { SymbolFont } from '../model/fonts.ts';

/** Adobe's encodings, as runs of characters and the code at which each run starts. */
type Runs = readonly (readonly [firstCode: number, characters: string])[];

function characterRange(first: number, last: number): string {
  const count = last - first + 1;
  return String.fromCodePoint(...Array.from({ length: count }, (_, index) => first + index));
}

// The sans-serif ®, © and ™ have Adobe's private code points, so that each code keeps its own character.
const SYMBOL: Runs = [
  [0x20, ' !∀#∃%&∋()∗+,−./0123456789:;<=>?'],
  [0x40, '≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_'],
  [0x60, '‾αβχδεφγηιϕκλμνοπθρστυϖωξψζ{|}∼'],
  [0xa0, '€ϒ′≤⁄∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…⏐⎯↵'],
  [0xc0, 'ℵℑℜ℘⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉∠∇®©™∏√⋅¬∧∨⇔⇐⇑⇒⇓'],
  [0xe0, '◊⟨\uf8e8\uf8e9\uf8ea∑⎛⎜⎝⎡⎢⎣⎧⎨⎩⎪'],
  [0xf1, '⟩∫⌠⎮⌡⎞⎟⎠⎤⎥⎦⎫⎬⎭'],
];

// Unicode's Dingbats block follows this font's order, but for characters that it already had.
const DINGBATS: Runs = [
  [0x20, ` ✁✂✃✄☎✆✇✈✉☛☞${characterRange(0x270c, 0x2727)}★${characterRange(0x2729, 0x274b)}`],
  [0x6c, `●❍■❏❐❑❒▲▼◆❖◗${characterRange(0x2758, 0x275e)}`],
  [0x80, characterRange(0x2768, 0x2775)],
  [0xa1, `${characterRange(0x2761, 0x2767)}♣♦♥♠${characterRange(0x2460, 0x2469)}`],
  [0xb6, `${characterRange(0x2776, 0x2794)}→↔↕${characterRange(0x2798, 0x27af)}`],
  [0xf1, characterRange(0x27b1, 0x27be)],
];

const ENCODINGS: Record<SymbolFont, Runs> = { Symbol: SYMBOL, ZapfDingbats: DINGBATS };

/** The Unicode character that an 8-bit code shows in Symbol or Dingbats. */
export function symbolCharacter(font: SymbolFont, code: number): string | undefined {
  const run = ENCODINGS[font].findLast(([firstCode]) => firstCode <= code);
  return run?.[1][code - run[0]];
}

export function symbolCode(font: SymbolFont, character: string): number | undefined {
  const run = ENCODINGS[font].find(([, characters]) => characters.includes(character));
  return run && run[0] + run[1].indexOf(character);
}
