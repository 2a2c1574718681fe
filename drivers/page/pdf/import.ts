import { itemAt } from '../../../src/geometry/list.ts';
import type { Matrix } from '../../../src/geometry/matrix.ts';
import { modulo } from '../../../src/geometry/point.ts';
import { formatNumbers } from '../../shared/numbers.ts';
import type { PdfFile, Reference } from './file.ts';
import { type Dictionary, PdfSource, type Value } from './source.ts';

/** Copies the first page of a PDF that Ghostscript has written, as a form in the unit square. */
export function importPage(bytes: Uint8Array, file: PdfFile): Reference {
  const source = new PdfSource(bytes);
  const page = source.firstPage();
  const copier = new Copier(source, file);
  const box = source.list(page.get('/MediaBox')).map((value) => source.number(value));
  const rotation = source.number(page.get('/Rotate') ?? '0');
  const { value, stream = new Uint8Array() } = source.resolve(page.get('/Contents'));

  const entries = [
    `/Subtype/Form/BBox[${formatNumbers(box, 4)}]`,
    `/Matrix[${toUnitSquare(box, rotation)
      .map((entry) => entry.toFixed(MATRIX_DECIMALS))
      .join(' ')}]`,
    `/Resources ${copier.write(page.get('/Resources') ?? new Map())}`,
    copier.streamEntries(source.dictionary(value)),
  ];
  return file.addRawStream(entries.join(''), stream);
}

/** The matrix divides by the page's size, so its entries are small. */
const MATRIX_DECIMALS = 10;

/** `rotation` turns the page clockwise, by a multiple of 90 degrees. */
function toUnitSquare(box: readonly number[], rotation: number): Matrix {
  const [left = 0, bottom = 0, right = 1, top = 1] = box;
  const [x, y] = [1 / (right - left || 1), 1 / (top - bottom || 1)];
  const byQuarterTurns: Matrix[] = [
    [x, 0, 0, y, -left * x, -bottom * y],
    [0, -x, y, 0, -bottom * y, right * x],
    [-x, 0, 0, -y, right * x, top * y],
    [0, x, -y, 0, top * y, -left * x],
  ];
  return itemAt(byQuarterTurns, modulo(Math.round(rotation / 90), 4));
}

/** Writes values into another file, with all the objects that they refer to. */
class Copier {
  private readonly copies = new Map<number, Reference>();

  constructor(
    private readonly source: PdfSource,
    private readonly file: PdfFile,
  ) {}

  write(value: Value): string {
    if (typeof value === 'string') return value;
    if (Array.isArray(value)) return `[${value.map((item) => this.write(item)).join(' ')}]`;
    if (value instanceof Map) return `<<${this.entries([...value])}>>`;
    return this.copies.get(value.object) ?? this.copyObject(value.object);
  }

  streamEntries(dictionary: Dictionary): string {
    return this.entries([...dictionary].filter(([key]) => key !== '/Length'));
  }

  private entries(entries: readonly [string, Value][]): string {
    return entries.map(([key, value]) => `${key} ${this.write(value)}`).join('');
  }

  private copyObject(object: number): Reference {
    const copy = this.file.reserve();
    this.copies.set(object, copy);
    const { value, stream } = this.source.resolve({ object });
    if (!stream) return this.file.add(this.write(value), copy);
    return this.file.addRawStream(this.streamEntries(this.source.dictionary(value)), stream, copy);
  }
}
