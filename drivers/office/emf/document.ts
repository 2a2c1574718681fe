import type { Budget } from '../../../src/budget.ts';
import { pageBounds } from '../../../src/scene/bounds.ts';
import type { Page } from '../../../src/scene/scene.ts';
import { ByteWriter } from '../../shared/byte-writer.ts';
import { payForCopies } from '../../shared/pictures.ts';
import { Canvas, TABLE_SIZE, UNITS_PER_MM } from './canvas.ts';
import { drawImage, drawPath, drawText } from './marks.ts';
import { offsetAfter, record } from './records.ts';

const SIGNATURE = 0x464d4520;
const VERSION = 0x10000;
const HEADER_FIELDS = 25;
/** In millimetres. Any size will do for the reference device. */
const DEVICE = [320, 240];
const MICROMETRES_PER_MM = 1000;
const TRANSPARENT = 1;

export async function writeEmf(page: Page, budget: Budget): Promise<ByteWriter> {
  payForCopies(page.marks, 1, budget);
  const canvas = new Canvas(page.height);
  canvas.set('setBackgroundMode', TRANSPARENT);
  for (const mark of page.marks) {
    if (mark.kind === 'path') drawPath(mark, canvas);
    else if (mark.kind === 'text') drawText(mark, canvas);
    else await drawImage(mark, canvas);
  }
  // The last record has an empty palette, and ends in its own length.
  canvas.add('end', [0, offsetAfter(2), offsetAfter(3)]);

  // The bounds are in pixels and the frame in hundredths of a millimetre, which are the same here.
  const frame = canvas.rectangle(pageBounds(page));
  const length = offsetAfter(HEADER_FIELDS) + canvas.out.length;
  const totals = [length, canvas.recordCount + 1, TABLE_SIZE];
  const [noDescription, noPalette, noPixelFormat] = [[0, 0], [0], [0, 0, 0]];
  const header = record('header', [
    ...frame,
    ...frame,
    SIGNATURE,
    VERSION,
    ...totals,
    ...noDescription,
    ...noPalette,
    ...DEVICE.map((side) => side * UNITS_PER_MM),
    ...DEVICE,
    ...noPixelFormat,
    ...DEVICE.map((side) => side * MICROMETRES_PER_MM),
  ]);
  return new ByteWriter().bytes(header).append(canvas.out);
}
