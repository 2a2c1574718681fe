// A file's name is bytes, and in old archives often not UTF-8. As in Python, each byte of such a name
// that is not ASCII is held as a lone surrogate, U+DC80 to U+DCFF, so that the bytes can be had again.

const RAW_BYTE_BASE = 0xdc00;
const RAW_BYTE = /([\udc80-\udcff])/u;
const HIGH_BYTES = /[\x80-\xff]/g;

export const isUnicodeName = (name: string): boolean => !RAW_BYTE.test(name);

/** The name that a system with Latin-1 names would have given the file. */
export const asLatin1Name = (name: string): string =>
  name.replace(HIGH_BYTES, (byte) => String.fromCharCode(RAW_BYTE_BASE + byte.charCodeAt(0)));

/** For a title. A name that is not UTF-8 is most likely Latin-1. */
export const nameAsText = (name: string): string =>
  mapName(name, String, (byte) => String.fromCharCode(byte)).join('');

export const nameInUrl = (name: string): string =>
  mapName(name, encodeURIComponent, (byte) => `%${byte.toString(16).toUpperCase()}`).join('');

export function mapName<T>(
  name: string,
  ofText: (text: string) => T,
  ofByte: (byte: number) => T,
): T[] {
  return name
    .split(RAW_BYTE)
    .map((part) =>
      isUnicodeName(part) ? ofText(part) : ofByte(part.charCodeAt(0) - RAW_BYTE_BASE),
    );
}

/** The last part of a path from any system. */
export const baseName = (path: string): string => path.replace(/^.*[/\\]/s, '');

/** A `.gz` goes along with it. */
export const withoutSuffix = (path: string): string =>
  path.replace(/(?<=[^/\\])\.[^./\\]*(\.gz)?$/i, '');
