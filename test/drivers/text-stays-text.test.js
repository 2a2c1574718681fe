// The author's words must reach the reader of each language as words, and never as its code.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { renderPage } from '../../scripts/fidelity/consumers.ts';
import { check, testChecked } from '../support/checked.js';
import { throughLibreOffice } from '../support/checkers.js';
import { convertInto, glyphsIn } from '../support/documents.js';
import { drawing, text } from '../support/drawings.js';
import { toolsFor } from '../support/pictures.js';
import { CLI, run, scratchFolder, testWith } from '../support/tools.js';

const TYPED = String.raw`$x [exit] {@y} "q" \n % é #`;
const SOURCE = drawing(
  '# ends in a backslash \\',
  text(0, 0, TYPED.replace('\\', '\\\\'), { font: 12 }),
);
const wordsIn = async (folder, name = 'out.pdf') =>
  (await run(folder, 'pdftotext', name, '-')).trim().normalize('NFC');

for (const language of ['pic', 'tpic', 'latex', 'pictex']) {
  testChecked(language)(`in ${language}`, async (t) => {
    t.is(await wordsIn(await check(t, language, SOURCE)), TYPED);
  });
}

for (const language of ['asy', 'mfpic', 'texdraw']) {
  testWith(toolsFor(language))(`in ${language}, in one size throughout`, async (t) => {
    const folder = scratchFolder(t, {
      'in.fig': Buffer.concat([
        SOURCE,
        Buffer.from(
          `${[300, 600].map((y) => text(0, y, 'W', { font: 12, size: 7 })).join('\n')}\n`,
        ),
      ]),
    });
    await renderPage(language, { folder, command: [process.execPath, CLI], dpi: 20 });
    t.is((await wordsIn(folder)).split('\n')[0], TYPED);
    const widths = (await glyphsIn(folder))
      .filter(({ character }) => character === 'W')
      .map(({ advance }) => advance.toFixed(1));
    t.deepEqual(widths, ['4.2', '4.2']);
  });
}

const READ_BACK = {
  tk: [
    'wish',
    'source figure.tk; fconfigure stdout -encoding utf-8; puts [.c itemcget 1 -text]; exit',
  ],
  ptk: [
    'perl',
    `use Tk; binmode STDOUT, ':utf8'; print((do './figure.ptk')->(MainWindow->new)->itemcget(1, '-text'));`,
  ],
};

for (const [language, [program, script]] of Object.entries(READ_BACK)) {
  testChecked(language)(`in ${language}`, async (t) => {
    const folder = await convertInto(t, `figure.${language}`, SOURCE);
    writeFileSync(join(folder, 'script'), script);
    t.is((await run(folder, 'xvfb-run', '-a', program, 'script')).trim(), TYPED);
  });
}

testWith(['LibreOffice Draw', 'mutool', 'pdftotext'])('in emf', async (t) => {
  const folder = await convertInto(t, 'figure.emf', SOURCE);
  await throughLibreOffice(folder, 'figure.emf');
  t.is(await wordsIn(folder, 'figure.pdf'), TYPED);
});
