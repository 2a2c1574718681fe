import type { Budget } from '../../../src/budget.ts';
import { ORIGIN } from '../../../src/geometry/point.ts';
import { BP_PER_INCH, BP_PER_MM } from '../../../src/model/units.ts';
import type { Scene } from '../../../src/scene/scene.ts';
import { ByteWriter } from '../../shared/byte-writer.ts';
import { commentLines } from '../../shared/comments.ts';
import type { PlotSettings } from '../shared/options.ts';
import { plotted } from '../shared/plotting.ts';
import { Entities } from './entities.ts';
import {
  CODE,
  type Group,
  pointGroups,
  section,
  SECTION_END,
  sectionStart,
  writeGroups,
} from './groups.ts';
import { Skeleton } from './tables.ts';

/** Release 2007 is the first with both true colours and UTF-8. */
const RELEASE = 'AC1021';
const UNITS = {
  inches: { bp: BP_PER_INCH, code: 1, isMetric: 0 },
  metric: { bp: BP_PER_MM, code: 4, isMetric: 1 },
} as const;
const BOOLEAN_CODE = 290;

export function writeDxf(scene: Scene, settings: PlotSettings, budget: Budget): ByteWriter {
  const { width, height, marks } = plotted(scene.pages[0], settings, budget);
  const unit = UNITS[scene.units];
  const skeleton = new Skeleton();
  const entities = new Entities(skeleton, 1 / unit.bp);
  const drawn = new ByteWriter();
  for (const mark of marks) writeGroups(entities.of(mark), drawn);
  const before = [
    ...section('CLASSES', []),
    ...skeleton.tables(),
    ...skeleton.blocks(),
    ...sectionStart('ENTITIES'),
  ];
  const after: Group[] = [SECTION_END, ...skeleton.objects(), [CODE.type, 'EOF']];

  const variables: Record<string, Group[]> = {
    $ACADVER: [[CODE.text, RELEASE]],
    $HANDSEED: [[CODE.handle, skeleton.nextHandle()]],
    $INSUNITS: [[CODE.flags, unit.code]],
    $MEASUREMENT: [[CODE.flags, unit.isMetric]],
    $LWDISPLAY: [[BOOLEAN_CODE, 1]],
    $EXTMIN: pointGroups(ORIGIN),
    $EXTMAX: pointGroups({ x: width / unit.bp, y: height / unit.bp }),
  };
  const header = Object.entries(variables).flatMap(([name, groups]): Group[] => [
    [CODE.variable, name],
    ...groups,
  ]);
  const comments = commentLines(scene.comments).map((line): Group => [CODE.comment, line]);
  const out = writeGroups([...comments, ...section('HEADER', header), ...before], new ByteWriter());
  return writeGroups(after, out.append(drawn));
}
