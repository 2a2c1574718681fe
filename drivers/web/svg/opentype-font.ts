import type { PathCommand } from 'opentype.js';
import { padded, toByteString, viewOf } from '../../../src/bytes.ts';
import type { Path } from '../../../src/geometry/path.ts';
import type { Point } from '../../../src/geometry/point.ts';
import { EM, type Face, type Glyph } from '../../../src/text/face.ts';

/** They decide only how tall a selection is. */
const LINE_METRICS = { ascender: 800, descender: -200 };

export const codePointOf = ({ character }: Glyph): number => character.codePointAt(0) ?? 0;

/** An OpenType file of these glyphs, without hints, kerning or ligatures. */
export async function openTypeFont(
  name: string,
  face: Face,
  glyphs: readonly Glyph[],
): Promise<Uint8Array> {
  const { default: opentype } = await import('opentype.js');
  const pathOf = (commands: PathCommand[]) => Object.assign(new opentype.Path(), { commands });
  const notDefined = new opentype.Glyph({ name: '.notdef', advanceWidth: 0, path: pathOf([]) });
  const converted = glyphs.map(
    (glyph) =>
      new opentype.Glyph({
        name: `u${codePointOf(glyph).toString(16).toUpperCase().padStart(4, '0')}`,
        unicode: codePointOf(glyph),
        advanceWidth: glyph.advance,
        leftSideBearing: Math.round(glyph.box?.minX ?? 0),
        path: pathOf(commandsOf(face.outline(glyph))),
      }),
  );
  const font = new opentype.Font({
    familyName: name,
    styleName: 'Regular',
    unitsPerEm: EM,
    ...LINE_METRICS,
    glyphs: [notDefined, ...converted],
  });
  // Left alone, it writes a dozen names, mostly blank, for each of three platforms.
  const { fontFamily, fontSubfamily, fullName, postScriptName, version } = (
    font.names as unknown as { windows: typeof font.names }
  ).windows;
  Object.assign(font, {
    names: { windows: { fontFamily, fontSubfamily, fullName, postScriptName, version } },
  });
  return withoutDates(new Uint8Array(font.toArrayBuffer()));
}

/** In whole units, since opentype.js rounds each step, and the errors would add up. */
function commandsOf(outline: Path): PathCommand[] {
  const commands: PathCommand[] = [];
  const rounded = ({ x, y }: Point): Point => ({ x: Math.round(x), y: Math.round(y) });
  outline.mapped(rounded).walk({
    moveTo: ({ x, y }) => commands.push({ type: 'M', x, y }),
    lineTo: ({ x, y }) => commands.push({ type: 'L', x, y }),
    curveTo: ({ x: x1, y: y1 }, { x: x2, y: y2 }, { x, y }) =>
      commands.push({ type: 'C', x1, y1, x2, y2, x, y }),
    close: () => commands.push({ type: 'Z' }),
  });
  return commands;
}

// Offsets and sizes in bytes, from the OpenType specification.
const WORD = 4;
const DIRECTORY = { firstRecord: 12, recordSize: 16 };
const RECORD = { checksum: 4, offset: 8 };
const HEAD = { adjustment: 8, datesStart: 20, datesEnd: 36, size: 54 };
const CHECKSUM_OF_A_FILE = 0xb1b0afba;

/** opentype.js always writes the present time into the table `head`. */
function withoutDates(file: Uint8Array): Uint8Array {
  const view = viewOf(file);
  let record = DIRECTORY.firstRecord;
  while (toByteString(file, record, record + WORD) !== 'head') record += DIRECTORY.recordSize;
  const head = view.getUint32(record + RECORD.offset);

  file.fill(0, head + HEAD.datesStart, head + HEAD.datesEnd);
  view.setUint32(head + HEAD.adjustment, 0);
  view.setUint32(record + RECORD.checksum, checksum(file.subarray(head, head + HEAD.size)));
  view.setUint32(head + HEAD.adjustment, CHECKSUM_OF_A_FILE - checksum(file));
  return file;
}

function checksum(bytes: Uint8Array): number {
  const words = viewOf(padded(bytes, WORD));
  let sum = 0;
  for (let at = 0; at < words.byteLength; at += WORD) sum = (sum + words.getUint32(at)) >>> 0;
  return sum;
}
