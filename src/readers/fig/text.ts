import type { ByteString } from '../../bytes.ts';
import { DEFAULT_COLOR, TEXT_FLAG } from '../../model/fig-codes.ts';
import { type Text, TEXT_ALIGNMENTS } from '../../model/figure.ts';
import { type Font, isSymbolFont, LATEX_FONTS, POSTSCRIPT_FONTS } from '../../model/fonts.ts';
import type { Parser } from './parser.ts';
import { OBJECT_LINE } from './points.ts';
import { readAngle } from './round.ts';
import { readDepth } from './style.ts';

interface TextFields {
  alignment: number;
  color: number;
  depth: number;
  font: number;
  size: number;
  angle: number;
  flags: number;
}

const MAX_TEXT_SIZE = 10_000;
const END_BYTE = '\x01';
const END_ESCAPE = '\\001';

export function readText(parser: Parser): Text {
  const fields = readFields(parser);
  parser.scanner.skipNumbers("the text's height");
  parser.scanner.skipNumbers("the text's length");
  const position = parser.point();
  const flags = effectiveFlags(parser, fields);
  const font = toFont(parser, fields.font, (flags & TEXT_FLAG.postScriptFont) !== 0);
  const tex = (flags & TEXT_FLAG.tex) !== 0;

  const bytes = readString(parser, tex);
  const content =
    isSymbolFont(font) && !tex
      ? parser.strings.decodeSymbols(bytes, font)
      : parser.strings.decode(bytes, parser.objectLine);
  const { depth, angle, alignment } = fields;
  const size = toSize(parser, fields.size);
  const color = parser.color(fields.color);
  const text: Text = { kind: 'text', depth, content, position, font, size, color };

  const align =
    TEXT_ALIGNMENTS[alignment] ??
    parser.repair(`unknown text alignment ${alignment}`, 'set flush left', 'left');
  if (align !== 'left') text.align = align;
  if (angle) text.angle = angle;
  if (tex) text.tex = true;
  if (flags & TEXT_FLAG.rigid) text.rigid = true;
  if (flags & TEXT_FLAG.hidden) text.hidden = true;
  return text;
}

function readFields(parser: Parser): TextFields {
  const { scanner, dialect } = parser;
  const fields = {
    alignment: 0,
    color: DEFAULT_COLOR,
    depth: 0,
    font: 0,
    size: 0,
    angle: 0,
    flags: 0,
  };
  if (dialect.layout === 1) {
    readFont(parser, fields);
  } else {
    // Version 3.0 exchanged these two pairs.
    const colorIsFirst = dialect.layout === 3;
    fields.alignment = scanner.integer("the text's alignment");
    (colorIsFirst ? readColorAndDepth : readFont)(parser, fields);
    scanner.skipNumbers('a pen style');
    (colorIsFirst ? readFont : readColorAndDepth)(parser, fields);
    fields.angle = readAngle(parser);
  }
  fields.flags = scanner.integer("the text's flags");
  return fields;
}

function readFont({ scanner }: Parser, fields: TextFields): void {
  fields.font = scanner.integer('a font');
  fields.size = scanner.number('a font size');
}

function readColorAndDepth(parser: Parser, fields: TextFields): void {
  fields.color = parser.scanner.integer('a colour');
  fields.depth = readDepth(parser);
}

/** Before version 2.1 the flags field held a style that nothing used. */
function effectiveFlags({ dialect }: Parser, { flags, font }: TextFields): number {
  if (dialect.fonts === 'flags') return flags > 0 ? flags : 0;
  const tex = dialect.defaultFontIsTex && font <= 0 ? TEXT_FLAG.tex : 0;
  const postScript = dialect.fonts === 'postscript' || font >= LATEX_FONTS.length;
  return tex | (postScript ? TEXT_FLAG.postScriptFont : 0);
}

function toFont(parser: Parser, number: number, postScript: boolean): Font {
  const fonts = postScript ? POSTSCRIPT_FONTS : LATEX_FONTS;
  const kind = postScript ? 'PostScript' : 'LaTeX';
  const font = fonts[number === -1 ? 0 : number];
  return (
    font ?? parser.repair(`unknown ${kind} font ${number}`, 'set in the default font', fonts[0])
  );
}

function toSize(parser: Parser, size: number): number {
  const { defaultTextSize } = parser.dialect;
  if (size > 0 && size <= MAX_TEXT_SIZE) return size;
  if (size === 0 || size === -1) return defaultTextSize;
  return parser.repair(`a font size of ${size}`, `taken as ${defaultTextSize}`, defaultTextSize);
}

function readString(parser: Parser, tex: boolean): ByteString {
  const { scanner, dialect } = parser;
  if (dialect.layout === 1) {
    return scanner
      .takeLine()
      .replace(/^[ \t]+/, '')
      .replace(END_BYTE, '');
  }

  // One blank separates the string from the fields, or the line break where a record was wrapped.
  if (!scanner.skipSeparator() && scanner.peekLine() === '') scanner.skipLine();
  const raw = readToEndMark(parser);
  return dialect.layout === 3 && raw.includes('\\') ? unescape(raw, tex) : raw;
}

/** A string may run over several lines, but one that lacks its end mark must not swallow objects. */
function readToEndMark(parser: Parser): ByteString {
  const { scanner } = parser;
  let earlierLines: ByteString = '';
  do {
    const line = scanner.takeLine();
    const end = findEndMark(line, parser.dialect.layout === 3);
    if (end >= 0) return earlierLines + line.slice(0, end);
    if (scanner.atEnd && !scanner.atLineStart) {
      throw scanner.unexpected(`${END_ESCAPE} after a text`);
    }
    earlierLines += `${line}\n`;
  } while (!scanner.atEnd && !OBJECT_LINE.test(scanner.peekLine()));

  parser.warn(`a text does not end in ${END_ESCAPE}; read to the end of its line`);
  return earlierLines.slice(0, earlierLines.indexOf('\n'));
}

function findEndMark(line: ByteString, hasEscapes: boolean): number {
  for (let index = 0; index < line.length; index++) {
    if (line[index] === END_BYTE) return index;
    if (line[index] !== '\\') continue;
    if (line.startsWith(END_ESCAPE, index)) return index;
    if (hasEscapes && line[index + 1] === '\\') index++;
  }
  return -1;
}

const BYTE_VALUES = 256;

/** In TeX text, a backslash that a program forgot to double is surely meant. */
function unescape(raw: ByteString, tex: boolean): ByteString {
  return raw.replace(/\\(?:([0-7]{1,3})|(.))/gs, (whole, octal?: string, character?: string) => {
    if (octal) return String.fromCharCode(Number.parseInt(octal, 8) % BYTE_VALUES);
    return tex && character !== '\\' ? whole : (character ?? '');
  });
}
