// Reads a TeX font metric file. All lengths are in ems.

export interface TfmCharacter {
  readonly width: number;
  readonly height: number;
  readonly depth: number;
  readonly italic: number;
  /** By the slot that follows. A ligature counts as the kern that gives the pair its width. */
  readonly kerns: ReadonlyMap<number, number>;
}

export interface Tfm {
  /** By slot. */
  readonly characters: ReadonlyMap<number, TfmCharacter>;
  /** TeX's \fontdimen 1 comes first. */
  readonly parameters: readonly number[];
}

const WORD = 4;
const FIXED_POINT = 2 ** 20;
/** The file starts with this many words, which hold the lengths of its tables. */
const PREAMBLE_WORDS = 6;
const HAS_PROGRAM = 1;
/** In a step of a program, a first byte of this much makes it the last, and a third makes it a kern. */
const FLAG = 128;

export function readTfm(file: Buffer): Tfm {
  const [, headerWords = 0, first = 0, last = 0, ...lengths] = Array.from(
    { length: 2 * PREAMBLE_WORDS },
    (_, index) => file.readUInt16BE(2 * index),
  );
  let at = (PREAMBLE_WORDS + headerWords) * WORD;
  const table = (words: number): Buffer[] =>
    Array.from({ length: words }, () => file.subarray(at, (at += WORD)));
  const infos = table(last - first + 1);
  const [widths, heights, depths, italics, steps = [], kerns, , parameters = []] =
    lengths.map(table);

  const length = (word?: Buffer): number => (word?.readInt32BE() ?? 0) / FIXED_POINT;
  const widthOf = (slot: number): number => length(widths?.[infos[slot - first]?.[0] ?? 0]);

  function kernsAfter(slot: number, start: number): Map<number, number> {
    const found = new Map<number, number>();
    for (let index = start; ;) {
      const [skip = FLAG, next = 0, operation = 0, operand = 0] = steps[index] ?? [];
      const kern =
        operation >= FLAG
          ? length(kerns?.[operand])
          : widthOf(operand) - widthOf(slot) - widthOf(next);
      if (!found.has(next)) found.set(next, kern);
      if (skip >= FLAG) return found;
      index += skip + 1;
    }
  }

  const characters = new Map<number, TfmCharacter>();
  for (const [
    index,
    [width = 0, heightAndDepth = 0, italicAndTag = 0, start = 0],
  ] of infos.entries()) {
    if (width === 0) continue;
    const slot = first + index;
    characters.set(slot, {
      width: widthOf(slot),
      height: length(heights?.[heightAndDepth >> 4]),
      depth: length(depths?.[heightAndDepth & 0xf]),
      italic: length(italics?.[italicAndTag >> 2]),
      kerns: (italicAndTag & 0b11) === HAS_PROGRAM ? kernsAfter(slot, start) : new Map(),
    });
  }
  return { characters, parameters: parameters.map(length) };
}
