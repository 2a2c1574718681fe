import { FigconvertError } from '../../diagnostics.ts';
import { FORMAT_NAME, FORMAT_VERSION } from '../../model/schema.ts';
import { validateFigure } from '../../model/validate.ts';
import { chooseEncoding, encodingOf } from '../../text/encodings.ts';
import type { Reader } from '../reader.ts';

export const jsonReader: Reader = {
  name: 'json',
  suffixes: ['.json'],
  recognizes: (text) => /^\s*\{\s*["}]/.test(text),

  async read(source, { options }) {
    const encoding = encodingOf(
      source.text,
      source.unicode ? {} : await chooseEncoding(options.encoding),
    );
    const {
      $schema,
      format = FORMAT_NAME,
      version,
      ...figure
    } = parseObject(encoding.decode(source.text));
    if (format !== FORMAT_NAME) throw new FigconvertError(`format: expected "${FORMAT_NAME}"`);
    if (version !== FORMAT_VERSION) throw versionError(version);
    return {
      figure: validateFigure(figure),
      format: `JSON ${version}`,
      encoding: source.unicode ?? encoding.name,
    };
  },
};

function parseObject(text: string): Record<string, unknown> {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    throw syntaxError(error instanceof Error ? error.message : String(error), text);
  }
  if (typeof value === 'object' && value !== null && !Array.isArray(value)) return { ...value };
  throw new FigconvertError('expected an object with "version" and "pages"', { line: 1 });
}

function syntaxError(message: string, text: string): FigconvertError {
  const position =
    /at position (\d+)/.exec(message)?.[1] ??
    (message.includes('end of JSON') ? text.length : undefined);
  const reason = message
    .replace(/ in JSON at position.*| is not valid JSON$/s, '')
    .replace(/\s+|\p{Cc}/gu, ' ');
  const lines = position === undefined ? undefined : text.slice(0, Number(position)).split('\n');
  return new FigconvertError(`this is not valid JSON: ${reason}`, {
    line: lines?.length,
    column: lines && (lines.at(-1)?.length ?? 0) + 1,
  });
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
