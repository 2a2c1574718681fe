import { fromByteString } from '../../../src/bytes.ts';
import { fingerprint } from '../../../src/fingerprint.ts';
import { type Box, Extent } from '../../../src/geometry/box.ts';
import { memoize } from '../../../src/memoize.ts';
import { fontTraits } from '../../../src/model/fonts.ts';
import { EM, type Face, type Glyph } from '../../../src/text/face.ts';
import type { TextLine } from '../../../src/text/layout.ts';
import { formatNumbers } from '../../shared/numbers.ts';
import { utf16Hexadecimal } from '../shared/values.ts';
import { compactFont } from './cff.ts';
import type { PdfFile, Reference } from './file.ts';

/** Up to 255 glyphs of a face, each with a code of one byte. */
interface Subset {
  readonly name: string;
  readonly face: Face;
  readonly glyphs: Map<number, Glyph>;
  /** The next code to give to a character beyond ASCII. */
  nextCode: number;
}

export interface EncodedText {
  /** The font's name among the resources. */
  readonly font: string;
  /** One character for each code. */
  codes: string;
  /** In glyph units, before the first. */
  readonly kern: number;
}

const FIRST_SPARE_CODE = 128;
const LAST_CODE = 255;
const PRINTABLE_ASCII = /^[ -~]$/;

/** Collects the glyphs that a document shows, and embeds just those. */
export class Fonts {
  private readonly subsets: Subset[] = [];
  private readonly places = new Map<Glyph, { subset: Subset; code: number }>();

  readonly encode = memoize((line: TextLine): readonly EncodedText[] => {
    const pieces: EncodedText[] = [];
    for (const { face, glyphs, kern = 0 } of line.runs) {
      for (const [index, glyph] of glyphs.entries()) {
        const { subset, code } = this.places.get(glyph) ?? this.place(glyph, face);
        const [last, shift] = [pieces.at(-1), index === 0 ? kern : 0];
        if (last?.font === subset.name && shift === 0) last.codes += String.fromCharCode(code);
        else pieces.push({ font: subset.name, codes: String.fromCharCode(code), kern: shift });
      }
    }
    return pieces;
  });

  /** Gives the entries of the font resources. */
  write(file: PdfFile): string[] {
    return this.subsets.map((subset) => `${subset.name} ${addFont(subset, file)}`);
  }

  /** ASCII keeps its codes, for the programs that search a PDF without reading its fonts. */
  private place(glyph: Glyph, face: Face): { subset: Subset; code: number } {
    const isAscii = PRINTABLE_ASCII.test(glyph.character);
    let subset = this.subsets.findLast((candidate) => candidate.face === face);
    if (!subset || (!isAscii && subset.nextCode > LAST_CODE)) {
      const name = `/F${this.subsets.length + 1}`;
      subset = { name, face, glyphs: new Map(), nextCode: FIRST_SPARE_CODE };
      this.subsets.push(subset);
    }
    const code = isAscii ? glyph.character.charCodeAt(0) : subset.nextCode++;
    subset.glyphs.set(code, glyph);
    this.places.set(glyph, { subset, code });
    return { subset, code };
  }
}

function addFont({ face, glyphs: byCode }: Subset, file: PdfFile): Reference {
  const glyphs = new Map([...byCode].sort(([a], [b]) => a - b));
  const codes = [...glyphs.keys()];
  const [first, last] = [Math.min(...codes), Math.max(...codes)];
  const widths = Array.from(
    { length: last - first + 1 },
    (_, index) => glyphs.get(first + index)?.advance ?? 0,
  );
  const differences = Array.from(
    glyphs,
    ([code, { name }]) => `${glyphs.has(code - 1) ? '' : ` ${code}`}/${name}`,
  ).join('');

  const name = `${subsetTag(face.name + differences)}+${face.name}`;
  const box = boxAroundGlyphs(glyphs.values());
  const program = file.addStream('/Subtype/Type1C', compactFont({ name, face, glyphs, box }));
  const descriptor = file.add(
    `<</Type/FontDescriptor/FontName/${name}${metricEntries(face, box)}/FontFile3 ${program}>>`,
  );
  return file.add(
    `<</Type/Font/Subtype/Type1/BaseFont/${name}/FontDescriptor ${descriptor}` +
      `/FirstChar ${first}/LastChar ${last}/Widths[${formatNumbers(widths)}]` +
      `/Encoding<</Differences[${differences}]>>/ToUnicode ${file.addStream('', fromByteString(unicodeMap(glyphs)))}>>`,
  );
}

const TAG_LENGTH = 6;
const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';

/** Six capitals that differ between subsets, so that figures in one document keep their own. */
function subsetTag(contents: string): string {
  return Array.from(fingerprint(contents).padStart(TAG_LENGTH, '0').slice(-TAG_LENGTH), (digit) =>
    LETTERS.charAt(Number.parseInt(digit, 36) % LETTERS.length),
  ).join('');
}

function boxAroundGlyphs(glyphs: Iterable<Glyph>): Box {
  const extent = new Extent();
  for (const { box } of glyphs) extent.addBox(box);
  return extent.box ?? { minX: 0, minY: 0, maxX: EM, maxY: EM };
}

/** The font has an encoding of its own. */
const SYMBOLIC_FLAG = 4;
/** Viewers need these only to select text, or to imitate a font that is not embedded. */
const TYPICAL = { ascent: 750, descent: -250, capHeight: 700, stem: 80, slant: -12 };

function metricEntries({ standardName }: Face, { minX, minY, maxX, maxY }: Box): string {
  const slant = standardName && fontTraits(standardName).italic ? TYPICAL.slant : 0;
  return (
    `/Flags ${SYMBOLIC_FLAG}/FontBBox[${formatNumbers([minX, minY, maxX, maxY], 0)}]/ItalicAngle ${slant}` +
    `/Ascent ${TYPICAL.ascent}/Descent ${TYPICAL.descent}/CapHeight ${TYPICAL.capHeight}/StemV ${TYPICAL.stem}`
  );
}

/** A CMap allows no more in one block. */
const ENTRIES_PER_BLOCK = 100;

function unicodeMap(glyphs: ReadonlyMap<number, Glyph>): string {
  const entries = Array.from(
    glyphs,
    ([code, { character }]) => `<${code.toString(16)}><${utf16Hexadecimal(character)}>\n`,
  );
  let blocks = '';
  while (entries.length > 0) {
    const block = entries.splice(0, ENTRIES_PER_BLOCK);
    blocks += `${block.length} beginbfchar\n${block.join('')}endbfchar\n`;
  }
  return `/CIDInit/ProcSet findresource begin 12 dict begin begincmap
/CIDSystemInfo<</Registry(Adobe)/Ordering(UCS)/Supplement 0>>def
/CMapName/Adobe-Identity-UCS def/CMapType 2 def
1 begincodespacerange<00><ff>endcodespacerange
${blocks}endcmap CMapName currentdict/CMap defineresource pop end end
`;
}
