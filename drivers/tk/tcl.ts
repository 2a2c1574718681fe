import { type ByteWriter, writeEach, writeLines } from '../shared/byte-writer.ts';
import { wrapPieces } from '../shared/wrap.ts';
import { canvasOf, type Item, type Options } from './canvas.ts';

const BARE_WORD = /^[\w#.-]+$/;

function word(text: string): string {
  if (BARE_WORD.test(text)) return text;
  const escaped = text
    .replace(/[\\"$[\]]/g, '\\$&')
    .replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
  return `"${escaped}"`;
}

const optionWords = (options: Options): string[] =>
  Object.entries(options).map(([name, value]) => `-${name} ${word(value)}`);

function command({ type, coordinates, options, image }: Item): string {
  const shown = image === undefined ? [] : [`-image $xfigImage${image}`];
  const words = [`$xfigCanvas create ${type}`, ...coordinates, ...optionWords(options), ...shown];
  return wrapPieces(words, '  ').replaceAll('\n', ' \\\n');
}

export async function writeTcl(...args: Parameters<typeof canvasOf>): Promise<ByteWriter> {
  const { options, images, contents } = await canvasOf(...args);
  // A comment that ends in a backslash would take the next line with it.
  const lines = writeEach(contents, (item) => [
    typeof item === 'string' ? `# ${item.replace(/\\$/, '\\ ')}` : command(item),
  ]);
  return writeLines([
    `set xfigCanvas [canvas .c ${optionWords(options).join(' ')}]`,
    'pack $xfigCanvas',
    ...images.map((data, index) => `set xfigImage${index} [image create photo -data ${data}]`),
    lines,
  ]);
}
