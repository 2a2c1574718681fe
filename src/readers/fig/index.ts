import { TRANSPARENT } from '../../model/fig-codes.ts';
import type { Figure } from '../../model/figure.ts';
import type { Reader } from '../reader.ts';
import { readHeader } from './header.ts';
import { ObjectReader } from './objects.ts';
import { Palette } from './palette.ts';
import { Parser } from './parser.ts';
import { PageMarks } from './r-pages.ts';
import { passagesWithHash, Scanner } from './scanner.ts';
import { chooseFileEncoding, ENCODING_COMMENT, StringDecoder } from './strings.ts';

export const figReader: Reader = {
  name: 'fig',
  suffixes: ['.fig', '.xfig'],
  recognizes: ({ opening }) => opening.startsWith('#FIG'),

  async read(source, { options, report }) {
    const scanner = new Scanner(source.bytes);
    const header = readHeader(scanner, report);
    const { units, magnification, paper } = header;
    const choice = await chooseFileEncoding(source, header.comments, options.encoding, report);
    const strings = new StringDecoder(choice);
    const palette = new Palette();
    const pageMarks = new PageMarks();
    for (const passage of passagesWithHash(source.bytes)) {
      palette.gather(passage);
      pageMarks.gather(passage);
    }
    const parser = new Parser(scanner, header, palette, strings, report);
    const pages = new ObjectReader(parser, pageMarks).readAll(options.salvage ?? false);
    pageMarks.warnIfMixed(report);
    strings.warnOfLikelyMistake(report);

    // A font size counts xfig's pixels, although it is called points.
    const figure: Figure = { pages, units, magnification, textScale: parser.pixel, paper };
    const comments = header.comments.filter((comment) => !ENCODING_COMMENT.test(comment));
    if (comments.length > 0) figure.comments = comments.map((comment) => strings.decode(comment));
    if (Object.keys(palette.userColors).length > 0) figure.palette = palette.userColors;

    const transparent = palette.find(header.transparentColor);
    if (header.transparentColor === TRANSPARENT.background) figure.transparentColor = 'background';
    else if (transparent && transparent !== 'default') figure.transparentColor = transparent;

    const encoding = source.unicode ?? strings.encodingName;
    return { figure, format: `Fig ${header.dialect.version}`, encoding };
  },
};
