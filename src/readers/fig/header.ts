import type { ByteString } from '../../bytes.ts';
import { quote, type Reporter } from '../../diagnostics.ts';
import { MAX_MAGNIFICATION, MIN_MAGNIFICATION } from '../../limits.ts';
import { PIXELS_PER_INCH, STANDARD_RESOLUTION, TRANSPARENT } from '../../model/fig-codes.ts';
import { defaultPaper, findPaper, type Paper } from '../../model/paper.ts';
import type { Units } from '../../model/units.ts';
import { CURRENT_DIALECT, type Dialect, findDialect, UNNAMED_DIALECT } from './dialects.ts';
import type { Scanner } from './scanner.ts';

export interface Header {
  dialect: Dialect;
  units: Units;
  /** Units of the file to the inch. */
  resolution: number;
  magnification: number;
  paper: Paper;
  transparentColor: number;
  comments: ByteString[];
}

const SIGNATURE = /^FIG\b\s*(.*)/i;
const VERSION_1_3_LINE = /^\d+\s+[12]\s+\d+\s+\d+(\s|$)/;
const FIRST_HEADER_WORD = /^(landscape|portrait)/i;
const NUMERIC_LINE = /^[-+.,\d]/;
const PERCENT = 100;

/** Header lines are told by what they hold, not by their place, so any of them may be missing. */
export function readHeader(scanner: Scanner, report: Reporter): Header {
  const comments: ByteString[] = [];
  const dialect = readVersion(scanner, comments, report);
  const header: Header = {
    dialect,
    units: 'inches',
    resolution: dialect.layout === 3 ? STANDARD_RESOLUTION : PIXELS_PER_INCH,
    magnification: 1,
    paper: defaultPaper('inches'),
    transparentColor: TRANSPARENT.none,
    comments,
  };
  if (dialect.layout === 3) readSettings(scanner, header, report);
  readResolution(scanner, header, report);
  return header;
}

function readVersion(scanner: Scanner, comments: ByteString[], report: Reporter): Dialect {
  const leading: ByteString[] = [];
  scanner.skipToWord(leading);
  let version: string | undefined;
  for (const comment of leading) {
    const signature = version === undefined ? SIGNATURE.exec(comment) : null;
    if (signature) version = signature[1];
    else comments.push(comment);
  }

  const firstLine = scanner.peekLine();
  if (version === undefined && VERSION_1_3_LINE.test(firstLine)) return UNNAMED_DIALECT;
  if (version === undefined && !FIRST_HEADER_WORD.test(firstLine)) {
    throw scanner.unexpected('a first line such as "#FIG 3.2"', 'this is not an xfig drawing');
  }
  const dialect = findDialect(version ?? '');
  if (!dialect) {
    const fault = version
      ? `unknown Fig version ${quote(version)}`
      : 'the file names no Fig version';
    report.warn(`${fault}; read as ${CURRENT_DIALECT.version}`, { line: 1 });
  }
  return dialect ?? CURRENT_DIALECT;
}

function readSettings(scanner: Scanner, header: Header, report: Reporter): void {
  /** A lone number is the magnification before the page setting, and the transparent colour after. */
  let nextNumber: 'magnification' | 'transparent' | 'resolution' = 'magnification';
  for (;;) {
    scanner.skipToWord(header.comments);
    const text = scanner.peekLine().trim();
    if (scanner.atEnd) return;

    if (NUMERIC_LINE.test(text)) {
      if (scanner.numbersLeftOnLine() !== 1 || nextNumber === 'resolution') return;
      const value = scanner.number('a setting');
      if (nextNumber === 'magnification' && (value > 0 || /[.,]/.test(text))) {
        header.magnification = usableMagnification(value / PERCENT);
        nextNumber = 'transparent';
      } else {
        header.transparentColor = value;
        nextNumber = 'resolution';
      }
    } else if (!applyKeyword(text, header)) {
      report.warn(`unknown header line ${quote(text)}; ignored`, { line: scanner.line });
    } else if (/^(single|multiple)/i.test(text)) {
      nextNumber = 'transparent';
    }
    scanner.skipLine();
  }
}

function usableMagnification(value: number): number {
  return value >= MIN_MAGNIFICATION && value <= MAX_MAGNIFICATION ? value : 1;
}

function applyKeyword(text: string, header: Header): boolean {
  const { paper } = header;
  const [word = ''] = text.toLowerCase().split(/\s/);
  const size = findPaper(word);
  if (size) paper.size = size;
  else if (/^(land|port)/.test(word)) paper.landscape = word.startsWith('land');
  else if (/^(cent|flush)/.test(word)) paper.centered = word.startsWith('cent');
  else if (/^(single|multiple)/.test(word)) paper.tiled = word.startsWith('multiple');
  else if (word.startsWith('inch')) header.units = 'inches';
  else if (word.startsWith('metric')) [header.units, paper.size] = ['metric', 'A4'];
  else return false;
  return true;
}

function readResolution(scanner: Scanner, header: Header, report: Reporter): void {
  if (scanner.atEnd) throw scanner.unexpected('the resolution, such as "1200 2"');
  const { line } = scanner;
  const numbers = scanner.numbersLeftOnLine();
  const objectsBegin = numbers > 4 || /^0\s+\d+\s+#/.test(scanner.peekLine());
  if (objectsBegin && header.dialect.layout > 1) {
    report.warn(`the header gives no resolution; ${header.resolution} is assumed`, { line });
    return;
  }

  const resolution = scanner.number('the resolution, such as "1200 2"');
  if (resolution >= 1 && Number.isFinite(resolution)) header.resolution = resolution;
  else report.warn(`a resolution of ${resolution}; ${header.resolution} is assumed`, { line });

  // The coordinate system, and 1.3's canvas size, have never had an effect.
  if (header.dialect.layout > 1) scanner.skipLine();
  else {
    for (const field of ['the coordinate system', 'the width', 'the height']) scanner.number(field);
  }
}
