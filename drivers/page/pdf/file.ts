import { platform } from '#platform';
import { fromByteString } from '../../../src/bytes.ts';
import { ByteWriter } from '../../shared/byte-writer.ts';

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
    return this.store(reference, [fromByteString(body)]);
  }

  /** `entries` name the filter with which the data is already encoded, if any. */
  addRawStream(entries: string, data: Uint8Array, reference = this.reserve()): Reference {
    const head = fromByteString(`<<${entries}/Length ${data.length}>>\nstream\n`);
    return this.store(reference, [head, data, fromByteString('\nendstream')]);
  }

  addStream(entries: string, data: Uint8Array): Reference {
    return this.addRawStream(`${entries}/Filter/FlateDecode`, platform.zlib.deflate(data));
  }

  /** Each piece is packed as it is made. */
  async addLongStream(pieces: Iterable<Uint8Array>, level?: number): Promise<Reference> {
    const packed = await platform.zlib.deflatePieces(pieces, level);
    return this.addRawStream('/Filter/FlateDecode', packed);
  }

  write(version: string, trailerEntries: string): ByteWriter {
    const out = new ByteWriter().bytes(fromByteString(`%PDF-${version}\n${BINARY_MARK}\n`));
    const size = this.objects.length + 1;
    let table = `xref\n0 ${size}\n0000000000 65535 f \n`;
    for (const [index, parts] of this.objects.entries()) {
      table += `${String(out.length).padStart(OFFSET_DIGITS, '0')} 00000 n \n`;
      out.write`${index + 1} 0 obj\n`;
      for (const part of parts) out.bytes(part);
      out.text('\nendobj\n');
    }
    return out.write`${table}trailer\n<</Size ${size}${trailerEntries}>>\nstartxref\n${out.length}\n%%EOF\n`;
  }

  private store(reference: Reference, parts: Uint8Array[]): Reference {
    this.objects[Number.parseInt(reference) - 1] = parts;
    return reference;
  }
}
