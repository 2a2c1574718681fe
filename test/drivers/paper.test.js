import test from 'ava';
import { convert } from '../../src/index.ts';
import { convertInto, distill, inkBoxes, pageSizes } from '../support/documents.js';
import { box, drawing, near } from '../support/drawings.js';
import { testWith } from '../support/tools.js';

const SOLID = { thickness: 0, fill: 20, fillColor: 4 };
/** 72 by 36 bp, with its top left corner 72 bp to the right of the origin and 144 below. */
const SMALL = drawing(box(1200, 2400, 1200, 600, SOLID));
/** 1,080 by 720 bp. */
const LARGE = drawing(box(0, 0, 18_000, 12_000, SOLID));

/** Each page's size and the box around its ink. */
async function sheets(t, language, source, options) {
  const name = `out.${language}`;
  const folder = await convertInto(
    t,
    name,
    source,
    language === 'pdf' ? { wholePage: true, ...options } : options,
  );
  if (language === 'ps') await distill(folder, name);
  return { sizes: await pageSizes(folder), inks: await inkBoxes(folder, 'out.pdf') };
}

for (const language of ['pdf', 'ps']) {
  const onPaper = testWith(['gs', 'pdfinfo']);

  onPaper(`${language}: the header's paper holds, with the drawing centred`, async (t) => {
    near(
      t,
      await sheets(t, language, SMALL, {}),
      { sizes: [[792, 612]], inks: [[360, 288, 432, 324]] },
      0.1,
    );
  });

  onPaper(`${language}: options choose the paper, the corner and the offsets`, async (t) => {
    const options = { paper: 'A4', portrait: true, flushLeft: true, offsetX: 10, offsetY: -20 };
    near(
      t,
      await sheets(t, language, SMALL, options),
      { sizes: [[595, 842]], inks: [[82, 642, 154, 678]] },
      0.1,
    );
  });

  onPaper(`${language}: a poster runs row by row from the origin`, async (t) => {
    const { inks } = await sheets(t, language, LARGE, { poster: true });
    t.is(inks.length, 4);
    near(
      t,
      inks,
      [
        [0, 0, 792, 612],
        [0, 0, 288, 612],
        [0, 504, 792, 612],
        [0, 504, 288, 612],
      ],
      0.1,
    );
  });

  onPaper(`${language}: overlapping sheets are nine tenths of a sheet apart`, async (t) => {
    const { inks } = await sheets(t, language, LARGE, { poster: true, overlap: true });
    // As in fig2dev, the first row begins a tenth of a sheet above the origin.
    near(t, inks[3], [0, 612 - (720 - 0.8 * 612), 1080 - 0.9 * 792, 612], 0.1);
  });
}

testWith(['gs', 'pdfinfo'])(
  '-R measures a box from the drawing, and -B from its origin',
  async (t) => {
    const cut = (options) => sheets(t, 'pdf', SMALL, { wholePage: false, ...options });
    near(
      t,
      await cut({ relativeBox: '2 1 -0.5 -0.25' }),
      { sizes: [[144, 72]], inks: [[36, 18, 108, 54]] },
      0.1,
    );
    near(
      t,
      await cut({ boundingBox: '3 0' }),
      { sizes: [[216, 36]], inks: [[72, 0, 144, 36]] },
      0.1,
    );
  },
);

test('a drawing that overhangs its paper gets a warning', async (t) => {
  const { diagnostics } = await convert(LARGE, { language: 'ps' });
  t.like(diagnostics, [{ severity: 'warning', message: 'the drawing reaches beyond the paper' }]);
});

test('a bad box and an endless poster are refused', async (t) => {
  await t.throwsAsync(convert(SMALL, { language: 'eps', boundingBox: '1 x' }), {
    message: /one to four numbers/,
  });
  const options = { language: 'ps', poster: true, magnification: 1000 };
  await t.throwsAsync(convert(LARGE, options), { message: /limit of 10,000 pages/ });
});
