import test from 'ava';
import { renderPage } from '../../scripts/fidelity/consumers.ts';
import { sampleDrawings } from '../../scripts/fidelity/drawings.ts';
import { parseOptions } from '../../scripts/fidelity/options.ts';
import { unsettledDrawings } from '../../scripts/fidelity/results.ts';
import { inScratch } from '../../scripts/fidelity/scratch.ts';
import { formatSummary, meetsMinimum, scoreLanguage } from '../../scripts/fidelity/summary.ts';
import { drawing } from './_drawings.js';

/** Renders with a converter that runs `script` and fails. */
function renderFailing(script, extraArguments) {
  const command = [process.execPath, '-e', `${script}; process.exitCode = 1`, '--'];
  return inScratch('a.fig', drawing(), (folder) =>
    renderPage('png', { folder, command, dpi: 160, extraArguments }),
  );
}

test('a sample depends on the seed, but not on where the library lies', (t) => {
  const names = Array.from({ length: 20 }, (_, index) => `/maps/${index}.fig`);
  const sample = sampleDrawings(names, 5, '1');
  const moved = (files) => files.map((file) => `/elsewhere${file}`);
  t.deepEqual(sampleDrawings(moved(names).reverse(), 5, '1'), moved(sample));
  t.notDeepEqual(sampleDrawings(names, 5, '2'), sample);
});

test('--only takes every drawing that was not the same', (t) => {
  const verdicts = 'same\t/a.fig\t\ndiffers\t/b c.fig\ttext: 1%\nfails\t/d.fig\tshapes: !\n';
  t.deepEqual(unsettledDrawings(verdicts), ['/b c.fig', '/d.fig']);
  t.is(parseOptions(['--only', 'verdicts.tsv']).sampleSize, Infinity);
});

test('bad options are refused', (t) => {
  t.throws(() => parseOptions(['-L', 'svg,doc']), { message: /"doc"/ });
  t.throws(() => parseOptions(['--sample', 'some']), { message: /--sample/ });
  t.throws(() => parseOptions(['--min', 'high']), { message: /--min/ });
});

test('the score leaves skipped drawings out, and the summary gives reasons', (t) => {
  const score = scoreLanguage('svg', [
    { language: 'svg', drawing: 'a.fig', kind: 'same' },
    { language: 'svg', drawing: 'b.fig', kind: 'skipped' },
    { language: 'svg', drawing: 'c.fig', kind: 'fails', detail: 'text: no font' },
    { language: 'pdf', drawing: 'c.fig', kind: 'same' },
  ]);
  t.true(meetsMinimum(score, 50));
  t.false(meetsMinimum(score, 51));
  t.false(meetsMinimum(scoreLanguage('svg', []), 0));
  t.regex(formatSummary([score]), /^svg fails: c\.fig: text: no font$/m);
});

test('a failure carries the last line of standard error', async (t) => {
  const script = 'console.error("a warning\\n" + process.argv.slice(1).join(" "))';
  await t.throwsAsync(renderFailing(script, ['-N']), {
    message: '-L png -S 4 -m 2 -N in.fig out.png',
  });
});

test("a failure carries TeX's first error, if there is one", async (t) => {
  const script = 'fs.writeFileSync("out.log", "TeX\\n! First.\\n! Second."); console.error("bye")';
  await t.throwsAsync(renderFailing(script), { message: '! First.' });
});
