import { toByteString } from '../../../src/bytes.ts';
import { ImageError } from '../../../src/images/raster.ts';

/** A name, number, string or keyword stays as it was written. */
export type Value = string | Value[] | Dictionary | { readonly object: number };
export type Dictionary = Map<string, Value>;

export interface Resolved {
  readonly value: Value;
  readonly stream?: Uint8Array;
}

const TOKEN = /\s*(?:(\d+) \d+ R\b|(<<|>>|[[\]()]|<[^>]*>|\/[^\s/<>[\]()]*|[^\s/<>[\]()]+))/y;
const OBJECT_START = /\s*\d+ \d+ obj/y;
const STREAM_START = /\s*stream\r?\n/y;
const TABLE_START = /xref\s+0 (\d+)\s+/y;
const TABLE_ENTRY = { length: 20, offsetDigits: 10 };

const unreadable = (): ImageError => new ImageError("Ghostscript's result cannot be read");

/** Reads the plain kind of PDF that Ghostscript writes: one table, and no object streams. */
export class PdfSource {
  private readonly text: string;
  private readonly tableAt: number;
  private readonly trailer: Dictionary;
  private position: number;

  constructor(private readonly bytes: Uint8Array) {
    this.text = toByteString(bytes);
    this.position = Number(/startxref\s+(\d+)\s+%%EOF\s*$/.exec(this.text)?.[1]);
    if (!this.match(TABLE_START)) throw unreadable();
    this.tableAt = this.position;
    this.position = this.text.indexOf('trailer', this.tableAt) + 'trailer'.length;
    this.trailer = this.dictionary(this.readValue());
  }

  firstPage(): Dictionary {
    const tree = this.dictionary(this.dictionary(this.trailer.get('/Root')).get('/Pages'));
    return this.dictionary(this.list(tree.get('/Kids'))[0]);
  }

  resolve(value: Value | undefined): Resolved {
    if (value === undefined) throw unreadable();
    if (typeof value === 'string' || !('object' in value)) return { value };

    const entryAt = this.tableAt + value.object * TABLE_ENTRY.length;
    this.position = Number(this.text.slice(entryAt, entryAt + TABLE_ENTRY.offsetDigits));
    if (!this.match(OBJECT_START)) return { value: 'null' };
    const own = this.readValue();
    if (!this.match(STREAM_START)) return { value: own };
    const start = this.position;
    const length = this.number(this.dictionary(own).get('/Length'));
    return { value: own, stream: this.bytes.subarray(start, start + length) };
  }

  dictionary(given: Value | undefined): Dictionary {
    const { value } = this.resolve(given);
    if (value instanceof Map) return value;
    throw unreadable();
  }

  list(given: Value | undefined): Value[] {
    const { value } = this.resolve(given);
    if (Array.isArray(value)) return value;
    throw unreadable();
  }

  number(given: Value | undefined): number {
    const { value } = this.resolve(given);
    if (typeof value === 'string' && Number.isFinite(Number(value))) return Number(value);
    throw unreadable();
  }

  private match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.position;
    const found = pattern.exec(this.text);
    if (found) this.position = pattern.lastIndex;
    return found;
  }

  private readValue(): Value {
    const [, object, token] = this.match(TOKEN) ?? [];
    if (object !== undefined) return { object: Number(object) };
    if (token === undefined) throw unreadable();
    if (token === '(') return this.readString();
    if (token === '[') return this.readUntil(']');
    if (token !== '<<') return token;

    const dictionary: Dictionary = new Map();
    const items = this.readUntil('>>');
    for (let at = 0; at < items.length; at += 2) {
      const [key, value = 'null'] = items.slice(at, at + 2);
      if (typeof key === 'string') dictionary.set(key, value);
    }
    return dictionary;
  }

  private readUntil(end: string): Value[] {
    const items = [];
    for (let item = this.readValue(); item !== end; item = this.readValue()) items.push(item);
    return items;
  }

  /** A string may hold parentheses that are balanced or escaped. */
  private readString(): string {
    const start = this.position - 1;
    for (let depth = 1; depth > 0; this.position++) {
      const character = this.text[this.position];
      if (character === undefined) throw unreadable();
      if (character === '\\') this.position++;
      else if (character === '(') depth++;
      else if (character === ')') depth--;
    }
    return this.text.slice(start, this.position);
  }
}
