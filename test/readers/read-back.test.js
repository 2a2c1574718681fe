// What our own mfpic and TeXdraw drivers write is the same picture when we read it, or warns of its raw code.

import { convert, read } from '../../src/index.ts';
import { convertInto, firstPage } from '../support/documents.js';
import { fixture, FIXTURES } from '../support/drawings.js';
import { assertSamePicture } from '../support/pictures.js';
import { testWith } from '../support/tools.js';

/** 1.1 bp, and 1% of the ink. */
const TOLERANCE = [3, 0.01];
/** It comes back in Computer Modern, as LaTeX would set it, where a Fig file is drawn in Times. */
const IN_DOCUMENT_FONT = 'special-characters';
/** The others have raw code too, but little of their picture depends on it. */
const DRAWN_BY_RAW_METAPOST = ['caps-and-joins', 'dashes'];
const RAW_CODE = /^raw MetaPost is not run|PostScript|setdash/;

const pageOf = async (t, input, options) =>
  firstPage(await convertInto(t, 'out.pdf', input, options));

for (const language of ['mfpic', 'texdraw']) {
  for (const name of FIXTURES.filter((one) => one !== IN_DOCUMENT_FONT)) {
    testWith(['mutool'])(`${name}, by way of ${language}`, async (t) => {
      const { output } = await convert(fixture(name), { language });
      const messages = (await read(output)).diagnostics.map(({ message }) => message);
      t.deepEqual(
        messages.filter((message) => !RAW_CODE.test(message)),
        [],
      );
      if (language === 'mfpic' && DRAWN_BY_RAW_METAPOST.includes(name)) {
        t.not(messages.length, 0);
        return;
      }
      // TeX sets text at its true size.
      const direct = await pageOf(t, fixture(name), { trueFontSize: true });
      assertSamePicture(t, direct, await pageOf(t, output), TOLERANCE);
    });
  }
}
