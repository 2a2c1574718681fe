import { fromByteString, readUint, startsWith, toByteString } from '../bytes.ts';
import { damaged, truncated } from './faults.ts';
import type { BoundingBox } from './image.ts';

const DOS_HEADER = { signature: '\xc5\xd0\xd3\xc6', sectionStart: 4, sectionLength: 8 };

const [PERCENT, BANG] = fromByteString('%!');
const STRUCTURE_COMMENT = /^%%(BeginDocument|EndDocument|(?:HiRes)?BoundingBox):?(.*)/gm;

/** Drops a DOS binary header with its previews, and a printer's Ctrl-D before the `%!`. */
export function postScriptSection(file: Uint8Array): Uint8Array {
  const section = startsWith(file, DOS_HEADER.signature) ? dosSection(file) : file;
  const start = section.findIndex((byte, at) => byte === PERCENT && section[at + 1] === BANG);
  if (start < 0) throw damaged('eps', 'it holds no PostScript');
  return section.subarray(start);
}

function dosSection(file: Uint8Array): Uint8Array {
  const start = readUint(file, DOS_HEADER.sectionStart, 4, 'little');
  const end = start + readUint(file, DOS_HEADER.sectionLength, 4, 'little');
  if (end > file.length) throw truncated('eps');
  return file.subarray(start, end);
}

export function readBoundingBox(postScript: Uint8Array): BoundingBox | undefined {
  const comments = ownBoxComments(toByteString(postScript));
  const boxNamed = (name: string) => {
    const values = comments.filter((comment) => comment.name === name).map(({ value }) => value);
    // DSC: the first comment counts, unless it defers to the trailer, where the last one does.
    return parseBox(values[0] === '(atend)' ? values.at(-1) : values[0]);
  };
  return boxNamed('HiResBoundingBox') ?? boxNamed('BoundingBox');
}

/** Leaves out the boxes of documents that this one embeds. */
function ownBoxComments(text: string): { name: string; value: string }[] {
  const comments = [];
  let depth = 0;
  for (const [, name = '', value = ''] of text.matchAll(STRUCTURE_COMMENT)) {
    if (name === 'BeginDocument') depth++;
    else if (name === 'EndDocument') depth = Math.max(0, depth - 1);
    else if (depth === 0) comments.push({ name, value: value.trim() });
  }
  return comments;
}

function parseBox(value = ''): BoundingBox | undefined {
  const [left = NaN, bottom = NaN, right = NaN, top = NaN] = value.split(/\s+/, 4).map(Number);
  const isFinite = [left, bottom, right, top].every(Number.isFinite);
  return isFinite && left < right && bottom < top ? { left, bottom, right, top } : undefined;
}
