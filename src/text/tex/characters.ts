/** How LaTeX spells characters, whatever the document's input encoding. */

function table(characters: string, commands: string): Map<string, string> {
  const spellings = commands.trim().split(/\s+/);
  return new Map(
    Array.from(characters, (character, index) => [character, `\\${spellings[index] ?? ''}`]),
  );
}

/** By combining mark. */
export const ACCENTS = table(
  '\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0323\u0327\u0328',
  '` \' ^ ~ = u . " r H v d c k',
);

export const TEXT_SYMBOLS = new Map([
  ...table('<>|~^\\', 'textless textgreater textbar textasciitilde textasciicircum textbackslash'),
  ...table('ßæÆœŒøØłŁıåÅ', 'ss ae AE oe OE o O l L i aa AA'),
  ...table(
    '¡¿£§¶©®™',
    'textexclamdown textquestiondown pounds S P copyright textregistered texttrademark',
  ),
  ...table(
    '–—‘’“”',
    'textendash textemdash textquoteleft textquoteright textquotedblleft textquotedblright',
  ),
  ...table('…†‡•·°', 'dots dag ddag textbullet textperiodcentered textdegree'),
  ...table(
    '¢¤¥€¦ªºµ',
    'textcent textcurrency textyen texteuro textbrokenbar textordfeminine textordmasculine textmu',
  ),
  ...table(
    '¹²³¼½¾',
    'textonesuperior texttwosuperior textthreesuperior textonequarter textonehalf textthreequarters',
  ),
  ...table('¬±×÷‰', 'textlnot textpm texttimes textdiv textperthousand'),
  ...table('´¨¯¸ˆ˜˘˙˚˝ˇ', '\'{} "{} ={} c{} ^{} ~{} u{} .{} r{} H{} v{}'),
]);

/** LaTeX's default font encoding lacks these, so they must be set in T1. */
export const T1_SYMBOLS = new Map([
  ...table(
    '"«»‹›„‚',
    'textquotedbl guillemotleft guillemotright guilsinglleft guilsinglright quotedblbase quotesinglbase',
  ),
  ...table('þÞðÐđĐ', 'th TH dh DH dj DJ'),
]);
export const OGONEK = '\u0328';

export const MATH_SYMBOLS = new Map([
  ...table(
    'αβγδεζηθικλμνξπρςστυφχψωϑϕϖ',
    `alpha beta gamma delta varepsilon zeta eta theta iota kappa
    lambda mu nu xi pi rho varsigma sigma tau upsilon varphi chi psi omega vartheta phi varpi`,
  ),
  ...table('ΓΔΘΛΞΠΣΥΦΨΩ', 'Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega'),
  ...table(
    '←↑→↓↔⇐⇒⇔',
    'leftarrow uparrow rightarrow downarrow leftrightarrow Leftarrow Rightarrow Leftrightarrow',
  ),
  ...table(
    '≤≥≠≈≡∼∝∞∂∇∑∏∫√',
    'leq geq neq approx equiv sim propto infty partial nabla sum prod int surd',
  ),
  ...table(
    '∀∃∈∉⊂⊃⊆⊇∩∪∧∨∅⊕⊗⋅',
    'forall exists in notin subset supset subseteq supseteq cap cup wedge vee emptyset oplus otimes cdot',
  ),
  ['−', '-'],
]);

/** In mathematics, the text commands for these are errors or come from the wrong font. */
export const MATH_FORMS = table('±×÷¬·µ', 'pm times div neg cdot mu');
