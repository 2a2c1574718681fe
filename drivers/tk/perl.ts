import type { Scene } from '../../src/scene/scene.ts';
import type { DriverContext } from '../driver.ts';
import { type ByteWriter, writeEach, writeLines } from '../shared/byte-writer.ts';
import { wrapPieces } from '../shared/wrap.ts';
import { canvasOf, type Item, type Options, type TkSettings } from './canvas.ts';

const INDENT = '  ';

function string(text: string): string {
  const escaped = text
    .replace(/[\\"$@]/g, '\\$&')
    .replace(/[^ -~]/gu, (character) => `\\N{U+${(character.codePointAt(0) ?? 0).toString(16)}}`);
  return `"${escaped}"`;
}

const pairs = (options: Options): string[] =>
  Object.entries(options).map(([name, value]) => `-${name} => ${string(value)}`);

function call(start: string, list: readonly string[]): string {
  const pieces = list.map(
    (piece, index) =>
      (index === 0 ? `${start}(` : '') + piece + (index === list.length - 1 ? ');' : ','),
  );
  return wrapPieces(pieces, INDENT.repeat(2));
}

function statement({ type, coordinates, options, image }: Item): string {
  const shown = image === undefined ? [] : [`-image => $image${image}`];
  return call('$c->create', [`'${type}'`, ...coordinates, ...pairs(options), ...shown]);
}

export async function writePerl(
  scene: Scene,
  settings: TkSettings & { wholeProgram?: boolean },
  context: DriverContext,
): Promise<ByteWriter> {
  const { options, images, contents } = await canvasOf(scene, settings, context);
  const body = [
    'my $top = shift;',
    call('my $c = $top->Canvas', pairs(options)),
    '$c->pack;',
    ...(images.length > 0 ? ['require Tk::PNG;'] : []),
    ...images.map((data, index) => `my $image${index} = $top->Photo(-data => '${data}');`),
    ...contents.map((item) => (typeof item === 'string' ? `# ${item}` : statement(item))),
    'return $c;',
  ];
  const indented = writeEach(body, (line) => [INDENT + line]);
  if (!settings.wholeProgram) return writeLines(['sub {', indented, '}']);
  const start = 'use strict;\nuse warnings;\nuse Tk;\n\nmy $xfigure = sub {';
  return writeLines([start, indented, '};\n\n$xfigure->(MainWindow->new);\nMainLoop;']);
}
