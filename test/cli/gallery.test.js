import fs from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { box, drawing } from '../support/drawings.js';
import { inChromium } from '../support/chromium.js';
import { figconvert, filesIn, scratchFolder, testWith } from '../support/tools.js';

const AWKWARD = `a&b <i> "#1" 100%'`;
const DRAWINGS = {
  [`in/${AWKWARD}.fig`]: drawing(box(0, 0, 1200, 600)),
  'in/bad.fig': drawing('2 1 <script>'),
  'in/sub/odd.fig': drawing(box(0, 0, 600, 600, { depth: 9999 })),
};
const makeGallery = (cwd, ...args) =>
  figconvert([...args, '--gallery', '--out-dir', 'out', 'in'], { cwd });

/** Runs in the page. */
/* global document */
async function inspect() {
  const images = [...document.images];
  await Promise.all(images.map((image) => ((image.loading = 'eager'), image.decode())));
  const shownFor = (words) => {
    const filter = document.getElementById('filter');
    filter.value = words;
    filter.dispatchEvent(new Event('input'));
    const titles = [...document.querySelectorAll('h2')];
    return titles.filter((title) => title.checkVisibility()).map((title) => title.textContent);
  };
  return {
    widths: images.map((image) => image.naturalWidth),
    links: [...document.querySelectorAll('nav a')].map((link) => link.href),
    remarks: [...document.querySelectorAll('li')].map((item) => item.textContent),
    shown: ['', 'SUB', 'warning depth', 'nothing'].map(shownFor),
  };
}

testWith(['chromium'])('the gallery works from the file system', async (t) => {
  const folder = scratchFolder(t, DRAWINGS);
  await makeGallery(folder, '-L', 'tikz');
  const { widths, links, remarks, shown } = await inChromium(
    t,
    join(folder, 'out/index.html'),
    inspect,
  );

  t.deepEqual(widths, [97, 49]);
  t.is(links.length, 4);
  for (const link of links) t.true(fs.existsSync(new URL(link)), link);
  t.regex(remarks[0], /^error in line 10: .*"<script>"/);
  t.regex(remarks[1], /^warning in line 10: .*depth/);
  t.deepEqual(shown, [
    [`${AWKWARD}.fig`, 'bad.fig', 'sub/odd.fig'],
    ['sub/odd.fig'],
    ['sub/odd.fig'],
    [],
  ]);
});

test.serial('SVG outputs serve as the previews, and --update keeps the page whole', async (t) => {
  const folder = scratchFolder(t, DRAWINGS);
  const page = join(folder, 'out/index.html');
  await makeGallery(folder, '-L', 'svg');
  t.deepEqual(filesIn(join(folder, 'out')), [`${AWKWARD}.svg`, 'index.html', 'sub/odd.svg']);
  const first = fs.readFileSync(page, 'utf8');
  t.regex((await makeGallery(folder, '-L', 'svg', '--update')).stderr, /2 up to date/);
  t.is(fs.readFileSync(page, 'utf8'), first);
});

test.serial("a user's own index.html is not overwritten", async (t) => {
  const folder = scratchFolder(t, { ...DRAWINGS, 'out/index.html': 'my home page' });
  t.regex((await makeGallery(folder)).stderr, /index\.html is not a gallery/);
  t.deepEqual(filesIn(join(folder, 'out')), ['index.html']);
});
