import { FigconvertError, quote } from '../diagnostics.ts';
import { checkLimit } from '../limits.ts';
import { suggestion } from '../suggest.ts';
import type { Figure } from './figure.ts';
import { DEFINITION_PREFIX, DEFINITIONS, FIGURE_SCHEMA, type Schema } from './schema.ts';
import { findInconsistency } from './consistency.ts';

type Fields = Readonly<Record<string, unknown>>;

const MAX_CHOICES_LISTED = 9;

/** Gives the value back if it is a figure. Otherwise the error has the path of the first bad value. */
export function validateFigure(value: unknown): Figure {
  new Validator().check(value, FIGURE_SCHEMA);
  const figure = value as Figure;
  checkLimit('pages', figure.pages.length);
  return figure;
}

const isFields = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

class Validator {
  private readonly path: (string | number)[] = [];
  private readonly counts = { objects: 0, points: 0, nesting: 0 };

  check(value: unknown, schema: Schema): void {
    if (schema.$ref) this.checkDefined(value, schema.$ref.slice(DEFINITION_PREFIX.length));
    else if (schema.oneOf) this.check(value, this.choose(value, schema.oneOf));
    else if (schema.enum) this.checkChoice(value, schema.enum);
    else if (schema.type === 'object') this.checkFields(value, schema);
    else if (schema.type === 'array') this.checkList(value, schema);
    else if (!isScalarOf(value, schema)) throw this.unexpected(describeScalar(schema), value);
  }

  private checkDefined(value: unknown, name: string): void {
    const { counts } = this;
    const isGroup = name === 'object' && isFields(value) && value.kind === 'group';
    if (name === 'point') checkLimit('points', ++counts.points);
    if (name === 'object') checkLimit('objects', ++counts.objects);
    if (isGroup) checkLimit('nesting', ++counts.nesting);
    this.check(value, DEFINITIONS[name] ?? {});
    if (isGroup) counts.nesting--;

    const inconsistency = findInconsistency(name, value);
    if (inconsistency) throw this.error(inconsistency);
  }

  private choose(value: unknown, choices: readonly Schema[]): Schema {
    const ofType = choices.filter(({ type }) =>
      type === 'array' ? Array.isArray(value) : isFields(value),
    );
    const [first] = ofType;
    if (!first) throw this.unexpected('an object', value);
    if (ofType.length === 1) return first;

    const { kind } = value as Fields;
    const kindOf = ({ properties }: Schema): string | number => properties?.kind?.enum?.[0] ?? '';
    this.checkAt('kind', kind, { enum: ofType.map(kindOf) });
    return ofType.find((choice) => kindOf(choice) === kind) ?? first;
  }

  private checkChoice(value: unknown, choices: readonly (string | number)[]): void {
    if (choices.some((choice) => choice === value)) return;
    const listed = choices.slice(0, MAX_CHOICES_LISTED).map((choice) => JSON.stringify(choice));
    const expected = `one of ${listed.join(', ')}${choices.length > listed.length ? ', …' : ''}`;
    const hint = typeof value === 'string' ? suggestion(value, choices.map(String)) : undefined;
    throw this.unexpected(expected, value, hint);
  }

  private checkFields(value: unknown, record: Schema): void {
    const { properties = {}, required = [], additionalProperties } = record;
    if (!isFields(value)) throw this.unexpected('an object', value);
    for (const [key, field] of Object.entries(value)) {
      const schema = Object.hasOwn(properties, key) ? properties[key] : additionalProperties;
      if (!schema) {
        const hint = suggestion(key, Object.keys(properties));
        throw this.error(`unknown property ${quote(key)}`, hint);
      }
      if (field !== undefined) this.checkAt(key, field, schema);
    }
    const absent = required.find((key) => value[key] === undefined);
    if (absent) throw this.error(`the property "${absent}" is missing`);
  }

  private checkList(value: unknown, { items = {}, minItems = 0 }: Schema): void {
    if (!Array.isArray(value)) throw this.unexpected('a list', value);
    if (value.length < minItems) {
      throw this.error(`expected a list of at least ${minItems}, found ${value.length}`);
    }
    for (const [index, item] of value.entries()) this.checkAt(index, item, items);
  }

  private checkAt(step: string | number, value: unknown, schema: Schema): void {
    this.path.push(step);
    this.check(value, schema);
    this.path.pop();
  }

  private unexpected(expected: string, value: unknown, hint?: string): FigconvertError {
    return this.error(`expected ${expected}, found ${describeValue(value)}`, hint);
  }

  private error(message: string, hint?: string): FigconvertError {
    const steps = this.path.map((step) => (typeof step === 'number' ? `[${step}]` : `.${step}`));
    return new FigconvertError(`${steps.join('').slice(1) || 'the figure'}: ${message}`, { hint });
  }
}

function isScalarOf(
  value: unknown,
  { type, pattern, minimum = -Infinity, maximum = Infinity }: Schema,
): boolean {
  if (typeof value === 'string') {
    return type === 'string' && (!pattern || new RegExp(pattern).test(value));
  }
  if (typeof value !== 'number') return type === 'boolean' && typeof value === 'boolean';
  const wellFormed = type === 'integer' ? Number.isSafeInteger(value) : type === 'number';
  return wellFormed && value >= minimum && value <= maximum;
}

function describeScalar({ type, description, minimum, maximum }: Schema): string {
  if (type === 'number') return `a number from ${minimum ?? ''} to ${maximum ?? ''}`;
  if (type === 'integer') return 'a whole number';
  return description ?? (type === 'boolean' ? 'true or false' : 'a string');
}

function describeValue(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (typeof value === 'number' || typeof value === 'boolean' || value === null) {
    return String(value);
  }
  if (value === undefined) return 'nothing';
  return Array.isArray(value) ? 'a list' : 'an object';
}
