import { flattenAll } from '../../src/geometry/flatten.ts';
import type { Point } from '../../src/geometry/point.ts';
import { BP_PER_INCH } from '../../src/model/units.ts';
import type { Mark, PathMark, Pen, Scene } from '../../src/scene/scene.ts';
import { type ByteWriter, writeEach, writeLines } from '../shared/byte-writer.ts';
import { commentLines } from '../shared/comments.ts';
import { formatNumber } from '../shared/numbers.ts';

const POINTS_PER_LINE = 5;

const inches = (length: number): string => formatNumber(length / BP_PER_INCH, 4);
export const place = ({ x, y }: Point): string => `${inches(x)},${inches(y)}`;

/** A comment that ends in a backslash would take the next line with it. */
const comments = (lines: readonly string[] | undefined): string[] =>
  commentLines(lines).map((line) => `# ${line.replace(/[^ -~]|\\$/g, '?')}`);

/** `statements` spells one mark. `setup` is called after all of those. */
export function picture(
  scene: Scene,
  statements: (mark: Mark) => string[],
  setup: () => string[] = () => [],
): ByteWriter {
  const [{ width, height, marks }] = scene.pages;
  const body = writeEach(marks, (mark) => [...comments(mark.comments), ...statements(mark)]);
  return writeLines([
    '.PS',
    ...comments(scene.comments),
    ...setup(),
    // pic would shrink a picture that is larger than these.
    `maxpswid = ${Math.ceil(width / BP_PER_INCH) + 1}; maxpsht = ${Math.ceil(height / BP_PER_INCH) + 1}`,
    `box invis wid ${inches(width)} ht ${inches(height)} with .sw at 0,0`,
    body,
    '.PE',
  ]);
}

export function strokes({ path }: PathMark, { width }: Pen, color = ''): string[] {
  const attributes = `thickness ${formatNumber(width, 3)}${color}`;
  const { shape } = path;
  if (shape?.kind === 'ellipse' && shape.radiusX === shape.radiusY) {
    return [`circle ${attributes} at ${place(shape.center)} rad ${inches(shape.radiusX)}`];
  }
  return flattenAll(path).map((points) => {
    const places = points.map(
      (point, index) => (index > 0 && index % POINTS_PER_LINE === 0 ? '\\\n  ' : '') + place(point),
    );
    return `line ${attributes} from ${places.join(' to ')}`;
  });
}
