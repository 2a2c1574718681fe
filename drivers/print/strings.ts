const OCTAL_DIGITS = 3;

/** A string of PostScript or PDF, in printable ASCII. Each character of `bytes` is one byte. */
export function literalString(bytes: string): string {
  const escaped = bytes.replace(/[()\\]|[^ -~]/g, (byte) => {
    if ('()\\'.includes(byte)) return `\\${byte}`;
    return `\\${byte.charCodeAt(0).toString(8).padStart(OCTAL_DIGITS, '0')}`;
  });
  return `(${escaped})`;
}

export function utf16Hexadecimal(text: string): string {
  return Buffer.from(text, 'utf16le').swap16().toString('hex');
}
