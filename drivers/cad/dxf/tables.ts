// What AutoCAD insists on finding around the entities of a drawing of release 2007.

import { ORIGIN } from '../../../src/geometry/point.ts';
import type { desktopFont } from '../../shared/desktop-fonts.ts';
import { CODE, FOREGROUND, type Group, pointGroups, section, subclass } from './groups.ts';

export const SOLID = 'Continuous';
const ALIGNED = 65;
const FONT_FLAGS = { bold: 0x2000000, italic: 0x1000000 };
const OWN_CODE = {
  alignment: 72,
  dashCount: 73,
  dash: 49,
  dashKind: 74,
  widthFactor: 41,
  plotStyle: 390,
  entry: 350,
  fallback: 340,
  dimensionHandle: 105,
  application: 1001,
  family: 1000,
  fontFlags: 1071,
};

interface TableRecord {
  readonly name: string;
  readonly groups?: readonly Group[];
  readonly handle?: string;
}

export class Skeleton {
  /** By their lengths, which are on and off in turn. */
  readonly dashes = new Map<string, { name: string; lengths: readonly number[] }>();
  readonly textStyles = new Map([['Standard', { name: 'Arial', bold: false, italic: false }]]);
  private readonly layers = new Set(['0']);
  private handleCount = 0;
  private readonly modelSpace = { name: '*Model_Space', handle: this.nextHandle() };
  private readonly paperSpace = { name: '*Paper_Space', handle: this.nextHandle() };
  private readonly plotStyle = this.nextHandle();

  /** Each object has a handle of its own. */
  nextHandle(): string {
    return (++this.handleCount).toString(16).toUpperCase();
  }

  /** Call it once all entities have been made: it lists what they refer to by name. */
  tables(): Group[] {
    const plainLines = ['ByBlock', 'ByLayer', SOLID].map((name) => lineType(name, []));
    const dashes = Array.from(this.dashes.values(), ({ name, lengths }) => lineType(name, lengths));
    const groups: Group[] = [
      [CODE.colorIndex, FOREGROUND],
      [CODE.lineType, SOLID],
      [OWN_CODE.plotStyle, this.plotStyle],
    ];
    const layers = Array.from(this.layers, (name) => ({ name, groups }));
    const styles = Array.from(this.textStyles, ([name, font]) => textStyle(name, font));
    return section('TABLES', [
      ...this.table('VPORT', 'Viewport', []),
      ...this.table('LTYPE', 'Linetype', [...plainLines, ...dashes]),
      ...this.table('LAYER', 'Layer', layers),
      ...this.table('STYLE', 'TextStyle', styles),
      ...this.table('VIEW', 'View', []),
      ...this.table('UCS', 'UCS', []),
      ...this.table('APPID', 'RegApp', [{ name: 'ACAD' }]),
      ...this.table('DIMSTYLE', 'DimStyle', [{ name: 'Standard' }]),
      ...this.table('BLOCK_RECORD', 'Block', [this.modelSpace, this.paperSpace]),
    ]);
  }

  blocks(): Group[] {
    const blocks = [this.modelSpace, this.paperSpace].flatMap(({ name, handle }): Group[] => [
      ...this.entity('BLOCK', '0', handle),
      subclass('BlockBegin'),
      [CODE.name, name],
      [CODE.flags, 0],
      ...pointGroups(ORIGIN),
      [CODE.description, name],
      ...this.entity('ENDBLK', '0', handle),
      subclass('BlockEnd'),
    ]);
    return section('BLOCKS', blocks);
  }

  objects(): Group[] {
    const [root, groups, styles] = [this.nextHandle(), this.nextHandle(), this.nextHandle()];
    const entry = (name: string, handle: string): Group[] => [
      [CODE.description, name],
      [OWN_CODE.entry, handle],
    ];
    return section('OBJECTS', [
      ...start('DICTIONARY', root, '0'),
      subclass('Dictionary'),
      ...entry('ACAD_GROUP', groups),
      ...entry('ACAD_PLOTSTYLENAME', styles),
      ...start('DICTIONARY', groups, root),
      subclass('Dictionary'),
      ...start('ACDBDICTIONARYWDFLT', styles, root),
      subclass('Dictionary'),
      ...entry('Normal', this.plotStyle),
      subclass('DictionaryWithDefault'),
      [OWN_CODE.fallback, this.plotStyle],
      ...start('ACDBPLACEHOLDER', this.plotStyle, styles),
    ]);
  }

  entity(type: string, layer: string, owner = this.modelSpace.handle): Group[] {
    this.layers.add(layer);
    return [...start(type, this.nextHandle(), owner), subclass('Entity'), [CODE.layer, layer]];
  }

  private table(type: string, kind: string, records: readonly TableRecord[]): Group[] {
    const own = this.nextHandle();
    const isDimensions = type === 'DIMSTYLE';
    const rows = records.flatMap(({ name, groups = [], handle = this.nextHandle() }): Group[] => [
      [CODE.type, type],
      [isDimensions ? OWN_CODE.dimensionHandle : CODE.handle, handle],
      [CODE.owner, own],
      subclass('SymbolTableRecord'),
      subclass(`${kind}TableRecord`),
      [CODE.name, name],
      [CODE.flags, 0],
      ...groups,
    ]);
    return [
      [CODE.type, 'TABLE'],
      [CODE.name, type],
      [CODE.handle, own],
      [CODE.owner, '0'],
      subclass('SymbolTable'),
      [CODE.flags, records.length],
      ...(isDimensions ? [subclass('DimStyleTable')] : []),
      ...rows,
      [CODE.type, 'ENDTAB'],
    ];
  }
}

const start = (type: string, handle: string, owner: string): Group[] => [
  [CODE.type, type],
  [CODE.handle, handle],
  [CODE.owner, owner],
];

function lineType(name: string, lengths: readonly number[]): TableRecord {
  const groups: Group[] = [
    [CODE.description, ''],
    [OWN_CODE.alignment, ALIGNED],
    [OWN_CODE.dashCount, lengths.length],
    [CODE.size, lengths.reduce((sum, length) => sum + length, 0)],
    ...lengths.flatMap((length, index): Group[] => [
      [OWN_CODE.dash, index % 2 === 0 ? length : -length],
      [OWN_CODE.dashKind, 0],
    ]),
  ];
  return { name, groups };
}

function textStyle(name: string, font: ReturnType<typeof desktopFont>): TableRecord {
  const groups: Group[] = [
    [CODE.size, 0],
    [OWN_CODE.widthFactor, 1],
    [CODE.description, ''],
    [OWN_CODE.application, 'ACAD'],
    [OWN_CODE.family, font.name],
    [OWN_CODE.fontFlags, (font.bold ? FONT_FLAGS.bold : 0) | (font.italic ? FONT_FLAGS.italic : 0)],
  ];
  return { name, groups };
}
