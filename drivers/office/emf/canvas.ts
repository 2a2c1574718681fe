import type { Box } from '../../../src/geometry/box.ts';
import type { Point } from '../../../src/geometry/point.ts';
import { type Color, toRgb } from '../../../src/model/color.ts';
import { BP_PER_MM } from '../../../src/model/units.ts';
import { ByteWriter } from '../../shared/byte-writer.ts';
import { GraphicsState } from '../../shared/graphics-state.ts';
import { type RECORD, record } from './records.ts';

/** The reference device has pixels of a hundredth of a millimetre, so no mapping is needed. */
export const UNITS_PER_MM = 100;
export const UNITS_PER_BP = UNITS_PER_MM / BP_PER_MM;

/** Each kind of object takes turns in two places of the table, since one in use cannot be deleted. */
const SLOTS = { createPen: 1, createBrush: 3, createFont: 5 } as const;
export const TABLE_SIZE = 7;

export function colorField(color: Color): number {
  const { r, g, b } = toRgb(color);
  return r | (g << 8) | (b << 16);
}

/** The records of a metafile, and the state that they have set up. */
export class Canvas {
  readonly out = new ByteWriter();
  recordCount = 0;
  private readonly state = new GraphicsState();
  private readonly slots = new Map<string, number>();

  constructor(private readonly height: number) {}

  add(...fields: Parameters<typeof record>): void {
    this.out.bytes(record(...fields));
    this.recordCount++;
  }

  point({ x, y }: Point): [x: number, y: number] {
    return [x * UNITS_PER_BP, (this.height - y) * UNITS_PER_BP];
  }

  /** Left, top, right and bottom. */
  rectangle({ minX, minY, maxX, maxY }: Box): number[] {
    return [...this.point({ x: minX, y: maxY }), ...this.point({ x: maxX, y: minY })];
  }

  set(type: keyof typeof RECORD, value: number): void {
    if (this.state.change(type, value)) this.add(type, [value]);
  }

  /** Makes and selects an object, unless it is the one in use. */
  use(type: keyof typeof SLOTS, fields: readonly number[], ...data: Uint8Array[]): void {
    if (!this.state.change(type, [...fields, ...data].join())) return;
    const current = this.slots.get(type);
    const slot = current === SLOTS[type] ? SLOTS[type] + 1 : SLOTS[type];
    this.add(type, [slot, ...fields], ...data);
    this.add('select', [slot]);
    if (current) this.add('delete', [current]);
    this.slots.set(type, slot);
  }
}
