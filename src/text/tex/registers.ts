// The commands of TeX and LaTeX that make and change counters and lengths.

import { readName } from './definitions.ts';
import { TexError } from './error.ts';
import { type ExpandingReader, plainMacro, type Register } from './macros.ts';
import {
  acceptKeyword,
  counterName,
  inRange,
  readExpression,
  readRegister,
  readText,
  readValue,
  startsRegister,
} from './numbers.ts';
import type { Token } from './tokens.ts';

type Assignment = (input: ExpandingReader) => void;

/** Should the new value be beyond us, the old one is not left to be used in its place. */
function change(
  name: Token,
  kind: Register['kind'],
  { macros }: ExpandingReader,
  newValue: () => number,
): void {
  const { isGlobal } = macros.register(name) ?? {};
  const set = (value: number): void => macros.set(name, { kind, value, isGlobal });
  try {
    set(inRange(kind, newValue()));
  } catch (error) {
    if (error instanceof TexError) set(NaN);
    throw error;
  }
}

function declare(name: Token, kind: Register['kind'], { macros }: ExpandingReader): void {
  macros.globally(() => macros.set(name, { kind, value: 0 }));
}

const declaring =
  (kind: Register['kind']): Assignment =>
  (input) =>
    declare(readName(input), kind, input);

const arithmetic =
  (calculate: (register: Register, input: ExpandingReader) => number): Assignment =>
  (input) => {
    const token = input.nextExpanded() ?? '';
    const register = readRegister(token, input);
    if (!register) throw new TexError(`${token} is no counter or length`);
    acceptKeyword('by', input);
    change(register.name, register.kind, input, () => calculate(register, input));
  };

function readBracedValue(kind: Register['kind'], input: ExpandingReader): number {
  return input.reading(input.argument(), () => readExpression(kind, input));
}

/** It may be one of LaTeX's own, whose value we have not known until now. */
const lengthCommand =
  (combine: (old: number, given: number) => number): Assignment =>
  (input) => {
    const [name = ''] = input.expandAll(input.argument());
    const old = input.macros.register(name)?.value ?? NaN;
    change(name, 'length', input, () => combine(old, readBracedValue('length', input)));
  };

/** LaTeX's counters are global. */
const counterCommand =
  (calculate: (old: number, input: ExpandingReader) => number): Assignment =>
  (input) => {
    const name = counterName(readText(input));
    const old = input.macros.register(name)?.value ?? NaN;
    input.macros.globally(() => change(name, 'count', input, () => calculate(old, input)));
  };

const ASSIGNMENTS = new Map<Token, Assignment>(
  Object.entries({
    '\\newcount': declaring('count'),
    '\\newdimen': declaring('length'),
    '\\newskip': declaring('length'),
    '\\newlength': declaring('length'),
    '\\newcounter'(input) {
      const counter = readText(input);
      input.optional();
      declare(counterName(counter), 'count', input);
      const body = ['\\the', counterName(counter)];
      input.macros.globally(() => input.macros.set(`\\the${counter}`, plainMacro(body)));
    },
    '\\advance': arithmetic(({ kind, value }, input) => value + readValue(kind, input)),
    '\\multiply': arithmetic(({ value }, input) => value * readValue('count', input)),
    '\\divide': arithmetic(({ value }, input) => value / readValue('count', input)),
    '\\setlength': lengthCommand((_, given) => given),
    '\\addtolength': lengthCommand((old, given) => old + given),
    '\\setcounter': counterCommand((_, input) => readBracedValue('count', input)),
    '\\addtocounter': counterCommand((old, input) => old + readBracedValue('count', input)),
    '\\stepcounter': counterCommand((old) => old + 1),
  } satisfies Record<Token, Assignment>),
);

export const isRegisterCommand = (token: Token): boolean => ASSIGNMENTS.has(token);

/** Carries out an assignment that starts with this token. Gives false if none does. */
export function assignRegister(token: Token, input: ExpandingReader): boolean {
  const assign = ASSIGNMENTS.get(token);
  assign?.(input);
  const register = startsRegister(token, input) && readRegister(token, input);
  if (register) {
    acceptKeyword('=', input);
    change(register.name, register.kind, input, () => readValue(register.kind, input));
  }
  return assign !== undefined || Boolean(register);
}
