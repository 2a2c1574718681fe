import { FigconvertError, messageOf } from '../../diagnostics.ts';
import { itemAt } from '../../geometry/list.ts';
import { FORMAT_NAME, FORMAT_VERSION } from '../../model/figure.ts';
import type { Reader } from '../reader.ts';
import { decodeSource } from '../source.ts';

const FIREFOX_FAULT = /^JSON\.parse: (.*) at line (\d+) column (\d+)/;

export const jsonReader: Reader = {
  name: 'json',
  suffixes: ['.json'],
  recognizes: ({ opening }) => /^\{\s*["}]/.test(opening),

  async read(source, { options }) {
    const { text, encoding } = await decodeSource(source, options.encoding);
    const { $schema, format = FORMAT_NAME, version, ...figure } = parseObject(text);
    if (format !== FORMAT_NAME) throw new FigconvertError(`format: expected "${FORMAT_NAME}"`);
    if (version !== FORMAT_VERSION) throw versionError(version);
    const { validateFigure } = await import('../../model/validate.ts');
    return { figure: validateFigure(figure), format: `JSON ${version}`, encoding };
  },
};

function parseObject(text: string): Record<string, unknown> {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    throw syntaxError(messageOf(error), text);
  }
  if (typeof value === 'object' && value !== null && !Array.isArray(value)) return { ...value };
  throw new FigconvertError('expected an object with "version" and "pages"', { line: 1 });
}

function syntaxError(message: string, text: string): FigconvertError {
  const [, worded, line, column] = FIREFOX_FAULT.exec(message) ?? [];
  if (worded) return notJson(worded, Number(line), Number(column));

  const reason = message
    .replace(/ in JSON at position.*|, (\.\.\.)?".* is not valid JSON$/s, '')
    .replace(/\s+|\p{Cc}/gu, ' ');
  const lines = text.slice(0, faultPosition(message, text)).split('\n');
  return notJson(reason, lines.length, itemAt(lines, -1).length + 1);
}

const notJson = (reason: string, line: number, column: number): FigconvertError =>
  new FigconvertError(`this is not valid JSON: ${reason}`, { line, column });

/** V8 names no position for an unexpected token, so we bisect for the shortest start that has it. */
function faultPosition(message: string, text: string): number {
  const stated = /at position (\d+)/.exec(message)?.[1];
  if (stated !== undefined) return Number(stated);
  let [sound, faulty] = [0, text.length + 1];
  while (faulty - sound > 1) {
    const middle = Math.floor((sound + faulty) / 2);
    if (hasUnexpectedToken(text.slice(0, middle))) faulty = middle;
    else sound = middle;
  }
  return sound;
}

function hasUnexpectedToken(start: string): boolean {
  try {
    JSON.parse(start);
    return false;
  } catch (error) {
    return String(error).includes('Unexpected token');
  }
}

function versionError(version: unknown): FigconvertError {
  const isNewer = typeof version === 'number' && version > FORMAT_VERSION;
  const found = version === undefined ? 'nothing' : JSON.stringify(version);
  return new FigconvertError(`version: expected ${FORMAT_VERSION}, found ${found}`, {
    hint: isNewer
      ? 'a later figconvert wrote this file; upgrade to read it'
      : `a figure starts with "version": ${FORMAT_VERSION}`,
  });
}
