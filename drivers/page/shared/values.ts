import { codeUnits } from '../../../src/bytes.ts';
import type { JpegHeader } from '../../../src/images/jpeg.ts';

const OCTAL_DIGITS = 3;

/** A string of PostScript or PDF, in printable ASCII. Each character of `bytes` is one byte. */
export function literalString(bytes: string): string {
  const escaped = bytes.replace(/[()\\]|[^ -~]/g, (byte) => {
    if ('()\\'.includes(byte)) return `\\${byte}`;
    return `\\${byte.charCodeAt(0).toString(8).padStart(OCTAL_DIGITS, '0')}`;
  });
  return `(${escaped})`;
}

export function hexadecimal(numbers: Iterable<number>, digits: number): string {
  return Array.from(numbers, (number) => number.toString(16).padStart(digits, '0')).join('');
}

export const utf16Hexadecimal = (text: string): string => hexadecimal(codeUnits(text), 4);

export const COLOR_SPACES = { 1: '/DeviceGray', 3: '/DeviceRGB', 4: '/DeviceCMYK' } as const;

/** What a JPEG's samples stand for. */
export function decodeArray({
  components,
  inverted,
}: Pick<JpegHeader, 'components' | 'inverted'>): string {
  return `[${Array<string>(components)
    .fill(inverted ? '1 0' : '0 1')
    .join(' ')}]`;
}
