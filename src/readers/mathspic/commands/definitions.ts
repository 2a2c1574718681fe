import { FigconvertError } from '../../../diagnostics.ts';
import type { Cursor } from '../cursor.ts';
import { DEFAULT_LOOK, type PointLook, type PointSymbol, readName } from '../names.ts';
import { command, type Command, type Commands, type Scope } from './command.ts';
import { readLocation } from './locations.ts';

/** TeX source, up to a comma or a closing bracket that is outside its groups and formulae. */
function readSource(cursor: Cursor): string {
  const { rest } = cursor;
  let depth = 0;
  let inMath = false;
  for (const { 0: mark, index } of rest.matchAll(/\\.|[$,()[\]{}]/g)) {
    if (mark === '$') inMath = !inMath;
    else if (inMath) continue;
    else if ('([{'.includes(mark)) depth++;
    else if (depth === 0 && ',)]'.includes(mark)) return cursor.take(index);
    else if (')]}'.includes(mark)) depth--;
  }
  throw cursor.error('the symbol is not closed');
}

function readSymbol({ cursor, read }: Scope): PointSymbol {
  const shape = cursor.match(/(circle|square)(?=\s*\()|default\b/iy);
  if (shape === 'default') return DEFAULT_LOOK.symbol;
  if (shape === undefined) return { kind: 'tex', source: readSource(cursor).trim() };
  const size = cursor.within(() => read.size());
  return shape === 'circle' ? { kind: 'circle', radius: size } : { kind: 'square', side: size };
}

function readLook(scope: Scope): PointLook {
  const { cursor, read, names } = scope;
  const look = { ...names.look };
  if (!cursor.accept('[')) return look;
  cursor.list(() => {
    const option = cursor.match(/symbol|radius/iy);
    if (!option) throw cursor.unexpected('symbol= or radius=');
    cursor.expect('=');
    if (option === 'symbol') look.symbol = readSymbol(scope);
    else look.freeRadius = read.size();
  });
  cursor.expect(']');
  return look;
}

function assignment(isConstant: boolean): Command {
  return command(' r = 2, s = 3*r', ({ cursor, read, names }) => {
    cursor.list(() => {
      const { place } = cursor;
      const name = readName(cursor);
      if (names.constants.has(name)) {
        const hint = 'define it with var instead';
        throw new FigconvertError(`the constant ${name} cannot be changed`, { ...place, hint });
      }
      cursor.expect('=');
      names.numbers.set(name, read.number());
      if (isConstant) names.constants.add(name);
    });
  });
}

export const DEFINITIONS: Commands = {
  var: assignment(false),
  const: assignment(true),

  point: command(String.raw`(B){A, shift(1, 2)}[symbol=$\odot$, radius=1]`, (scope) => {
    const { cursor, names, report } = scope;
    const { place } = cursor;
    const mayExist = cursor.accept('*');
    const name = cursor.within(() => readName(cursor));
    if (!mayExist && names.points.has(name)) {
      const hint = 'point* moves a point without this warning';
      report.warn(`the point ${name.toUpperCase()} is defined again`, { ...place, hint });
    }
    names.points.set(name, {
      name: name.toUpperCase(),
      ...readLocation(scope),
      ...readLook(scope),
    });
  }),

  pointSymbol: command(String.raw`($\odot$, radius) or (default)`, (scope) => {
    const { cursor, read, names } = scope;
    names.look = cursor.within(() => ({
      symbol: readSymbol(scope),
      freeRadius: cursor.accept(',') ? read.size() : 0,
    }));
  }),
};
