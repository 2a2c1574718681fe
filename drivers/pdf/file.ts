import { deflateSync } from 'node:zlib';

/** A comment of high bytes tells programs that the file is binary. */
const BINARY_MARK = '%\xe2\xe3\xcf\xd3';
const OFFSET_DIGITS = 10;

/** Such as `3 0 R`. */
export type Reference = `${number} 0 R`;

/** The numbered objects of a PDF file. In all strings here, each character is one byte. */
export class PdfFile {
  private readonly objects: Uint8Array[][] = [];

  /** For an object that others must refer to before it can be written. */
  reserve(): Reference {
    return `${this.objects.push([])} 0 R`;
  }

  add(body: string, reference = this.reserve()): Reference {
    return this.store(reference, [bytesOf(body)]);
  }

  /** `entries` name the filter with which the data is already encoded, if any. */
  addRawStream(entries: string, data: Uint8Array, reference = this.reserve()): Reference {
    const head = bytesOf(`<<${entries}/Length ${data.length}>>\nstream\n`);
    return this.store(reference, [head, data, bytesOf('\nendstream')]);
  }

  addStream(entries: string, data: Uint8Array | string): Reference {
    const packed = deflateSync(typeof data === 'string' ? bytesOf(data) : data);
    return this.addRawStream(`${entries}/Filter/FlateDecode`, packed);
  }

  toBytes(version: string, trailerEntries: string): Uint8Array {
    const chunks: Uint8Array[] = [];
    let length = 0;
    const append = (chunk: Uint8Array): void => {
      chunks.push(chunk);
      length += chunk.length;
    };

    append(bytesOf(`%PDF-${version}\n${BINARY_MARK}\n`));
    const size = this.objects.length + 1;
    let table = `xref\n0 ${size}\n0000000000 65535 f \n`;
    for (const [index, parts] of this.objects.entries()) {
      table += `${String(length).padStart(OFFSET_DIGITS, '0')} 00000 n \n`;
      [bytesOf(`${index + 1} 0 obj\n`), ...parts, bytesOf('\nendobj\n')].forEach(append);
    }
    append(
      bytesOf(`${table}trailer\n<</Size ${size}${trailerEntries}>>\nstartxref\n${length}\n%%EOF\n`),
    );
    return Buffer.concat(chunks);
  }

  private store(reference: Reference, parts: Uint8Array[]): Reference {
    this.objects[Number.parseInt(reference) - 1] = parts;
    return reference;
  }
}

const bytesOf = (text: string): Uint8Array => Buffer.from(text, 'latin1');
