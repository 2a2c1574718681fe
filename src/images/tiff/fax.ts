import { byteAt, packedLength, readSample } from '../../bytes.ts';
import { damaged, truncated } from '../faults.ts';
import { COMPRESSION, type Directory } from './directory.ts';
import { BLACK_RUNS, MAKE_UP_STEP, MAX_CODE_BITS, MODES, WHITE_RUNS } from './fax-codes.ts';
import type { Block } from './layout.ts';

/** The columns where a row changes colour. Rows start white, so even entries start black runs. */
type Changes = number[];

const END_OF_LINE_ZEROS = 11;
const T4_TWO_DIMENSIONAL = 1;

/** Decodes ITU-T T.4 and T.6 into rows of bits, with 1 for black. */
export function decodeFax({ data, rows }: Block, width: number, directory: Directory): Uint8Array {
  const coding = directory.value('Compression');
  const options = coding === COMPRESSION.group3 ? directory.value('T4Options', 0) : 0;
  const isMixed = (options & T4_TWO_DIMENSIONAL) !== 0;
  // A row takes at least one bit.
  if (rows > data.length * 8) throw truncated('tiff');
  const rowLength = packedLength(width, 1);
  const output = new Uint8Array(rowLength * rows);
  const reader = new CodeReader(data);

  let changes: Changes = [];
  for (let row = 0; row < rows; row++) {
    if (coding === COMPRESSION.modifiedHuffman) reader.skipToByte();
    else if (coding !== COMPRESSION.group4) reader.skipEndOfLine();

    const isRelative = coding === COMPRESSION.group4 || (isMixed && reader.bit() === 0);
    changes = isRelative ? readRelativeRow(reader, width, changes) : readRuns(reader, width);
    paintRow(output.subarray(row * rowLength), width, changes);
  }
  return output;
}

function readRuns(reader: CodeReader, width: number): Changes {
  const changes: Changes = [];
  while (changes.at(-1) !== width) addRun(reader, width, changes, changes.at(-1) ?? 0);
  return changes;
}

/** Reads a row that is coded against the one above. The names a0, b1 and b2 are those of T.4. */
function readRelativeRow(reader: CodeReader, width: number, above: Changes): Changes {
  const changes: Changes = [];
  let a0 = -1;
  let firstRightOfA0 = 0;
  while (a0 < width) {
    while ((above[firstRightOfA0] ?? width) <= a0) firstRightOfA0++;
    // b1 has to change to the same colour as this row's next change.
    const b1Index = firstRightOfA0 + ((firstRightOfA0 + changes.length) % 2);
    const b1 = above[b1Index] ?? width;
    const b2 = above[b1Index + 1] ?? width;

    const mode = reader.code(MODES);
    if (mode === 'pass') {
      a0 = b2;
    } else if (mode === 'horizontal') {
      const a1 = addRun(reader, width, changes, Math.max(a0, 0));
      a0 = addRun(reader, width, changes, a1);
    } else {
      a0 = addChange(width, changes, Math.max(a0, 0), b1 + mode);
    }
  }
  return changes;
}

/** Returns the column where the run ends. */
function addRun(reader: CodeReader, width: number, changes: Changes, start: number): number {
  const codes = changes.length % 2 === 0 ? WHITE_RUNS : BLACK_RUNS;
  let end = start;
  let length: number;
  do {
    length = reader.code(codes);
    end += length;
  } while (length >= MAKE_UP_STEP);
  return addChange(width, changes, start, end);
}

function addChange(width: number, changes: Changes, start: number, end: number): number {
  if (end < start || end > width) throw damaged('tiff', 'a fax row has the wrong length');
  changes.push(end);
  return end;
}

function paintRow(row: Uint8Array, width: number, changes: Changes): void {
  for (let index = 0; index < changes.length; index += 2) {
    const end = changes[index + 1] ?? width;
    for (let x = changes[index] ?? end; x < end; x++) {
      row[x >> 3] = byteAt(row, x >> 3) | (0x80 >> (x % 8));
    }
  }
}

class CodeReader {
  /** In bits. */
  private position = 0;

  constructor(private readonly data: Uint8Array) {}

  bit(): number {
    return readSample(this.data, 0, this.position++, 1);
  }

  code<Meaning>(codes: ReadonlyMap<number, Meaning>): Meaning {
    let key = 1;
    for (let length = 1; length <= MAX_CODE_BITS; length++) {
      key = (key << 1) | this.bit();
      const meaning = codes.get(key);
      if (meaning !== undefined) return meaning;
    }
    throw damaged('tiff', 'a fax code is not defined');
  }

  skipToByte(): void {
    this.position = Math.ceil(this.position / 8) * 8;
  }

  /** The mark is a one after at least eleven zeros. Some writers leave it out. */
  skipEndOfLine(): void {
    const start = this.position;
    let zeros = 0;
    while (this.bit() === 0) zeros++;
    if (zeros < END_OF_LINE_ZEROS) this.position = start;
  }
}
