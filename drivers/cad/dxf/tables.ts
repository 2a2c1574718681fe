// What AutoCAD insists on finding around the entities of a drawing of release 2007.

import { CODE, type Group, type Handles, pointGroups, section, subclass } from './groups.ts';

/** What the entities refer to by name. */
export interface Named {
  readonly layers: Set<string>;
  /** Lengths that are on and off in turn. */
  readonly lineTypes: Map<string, readonly number[]>;
  /** Each with its font's family and traits. */
  readonly textStyles: Map<string, { name: string; bold: boolean; italic: boolean }>;
}

export const SOLID = 'Continuous';
const FOREGROUND = 7;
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
  readonly modelSpace: string;
  private readonly paperSpace: string;
  private readonly plotStyle: string;

  constructor(private readonly handles: Handles) {
    [this.modelSpace, this.paperSpace, this.plotStyle] = [
      handles.next(),
      handles.next(),
      handles.next(),
    ];
  }

  tables({ layers, lineTypes, textStyles }: Named): Group[] {
    const layer: Group[] = [
      [CODE.colorIndex, FOREGROUND],
      [CODE.lineType, SOLID],
      [OWN_CODE.plotStyle, this.plotStyle],
    ];
    const plainLines = ['ByBlock', 'ByLayer', SOLID].map((name): [string, number[]] => [name, []]);
    const styles = [
      ['Standard', { name: 'Arial', bold: false, italic: false }] as const,
      ...textStyles,
    ];
    return section('TABLES', [
      ...this.table('VPORT', 'Viewport', []),
      ...this.table(
        'LTYPE',
        'Linetype',
        [...plainLines, ...lineTypes].map(([name, dashes]) => ({ name, groups: lineType(dashes) })),
      ),
      ...this.table(
        'LAYER',
        'Layer',
        [...new Set(['0', ...layers])].map((name) => ({ name, groups: layer })),
      ),
      ...this.table(
        'STYLE',
        'TextStyle',
        styles.map(([name, font]) => ({ name, groups: textStyle(font) })),
      ),
      ...this.table('VIEW', 'View', []),
      ...this.table('UCS', 'UCS', []),
      ...this.table('APPID', 'RegApp', [{ name: 'ACAD' }]),
      ...this.table('DIMSTYLE', 'DimStyle', [{ name: 'Standard' }]),
      ...this.table('BLOCK_RECORD', 'Block', this.spaces()),
    ]);
  }

  blocks(): Group[] {
    const blocks = this.spaces().flatMap(({ name, handle }): Group[] => [
      ...this.entity('BLOCK', '0', handle),
      subclass('BlockBegin'),
      [CODE.name, name],
      [CODE.flags, 0],
      ...pointGroups({ x: 0, y: 0 }),
      [CODE.description, name],
      ...this.entity('ENDBLK', '0', handle),
      subclass('BlockEnd'),
    ]);
    return section('BLOCKS', blocks);
  }

  objects(): Group[] {
    const [root, groups, styles] = [this.handles.next(), this.handles.next(), this.handles.next()];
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

  entity(type: string, layer: string, owner = this.modelSpace): Group[] {
    return [...start(type, this.handles.next(), owner), subclass('Entity'), [CODE.layer, layer]];
  }

  private spaces(): { name: string; handle: string }[] {
    return [
      { name: '*Model_Space', handle: this.modelSpace },
      { name: '*Paper_Space', handle: this.paperSpace },
    ];
  }

  private table(type: string, kind: string, records: readonly TableRecord[]): Group[] {
    const own = this.handles.next();
    const isDimensions = type === 'DIMSTYLE';
    const rows = records.flatMap(({ name, groups = [], handle = this.handles.next() }): Group[] => [
      [CODE.type, type],
      [isDimensions ? OWN_CODE.dimensionHandle : CODE.handle, handle],
      [CODE.owner, own],
      subclass('SymbolTableRecord'),
      subclass(`${kind}TableRecord`),
      [CODE.name, name],
      [CODE.flags, 0],
      ...groups,
    ]);
    const head: Group[] = [
      [CODE.type, 'TABLE'],
      [CODE.name, type],
      [CODE.handle, own],
      [CODE.owner, '0'],
      subclass('SymbolTable'),
      [CODE.flags, records.length],
    ];
    return [
      ...head,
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

function lineType(dashes: readonly number[]): Group[] {
  return [
    [CODE.description, ''],
    [OWN_CODE.alignment, ALIGNED],
    [OWN_CODE.dashCount, dashes.length],
    [CODE.size, dashes.reduce((sum, length) => sum + length, 0)],
    ...dashes.flatMap((length, index): Group[] => [
      [OWN_CODE.dash, index % 2 === 0 ? length : -length],
      [OWN_CODE.dashKind, 0],
    ]),
  ];
}

function textStyle({
  name,
  bold,
  italic,
}: {
  name: string;
  bold: boolean;
  italic: boolean;
}): Group[] {
  return [
    [CODE.size, 0],
    [OWN_CODE.widthFactor, 1],
    [CODE.description, ''],
    [OWN_CODE.application, 'ACAD'],
    [OWN_CODE.family, name],
    [OWN_CODE.fontFlags, (bold ? FONT_FLAGS.bold : 0) | (italic ? FONT_FLAGS.italic : 0)],
  ];
}
