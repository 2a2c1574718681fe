// What must hold for any input. The tests try a few seeded cases of each, and `npm run fuzz` many.

import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { flatten } from '../../src/geometry/flatten.ts';
import { polyline } from '../../src/geometry/path.ts';
import { strokeOutline } from '../../src/geometry/offset.ts';
import { openImage } from '../../src/images/open.ts';
import { ImageError } from '../../src/images/raster.ts';
import { convert, FigconvertError, languages, read, render } from '../../src/index.ts';
import { Budget } from '../../src/budget.ts';
import { Reporter } from '../../src/diagnostics.ts';
import { buildScene } from '../../src/scene/build.ts';
import { FULL_SUPPORT } from '../../src/scene/capabilities.ts';
import { diagrams, figures } from './figures.js';
import { mutated } from './mutations.js';
import {
  doodleScripts,
  mathspicScripts,
  mfpicScripts,
  texdrawScripts,
  texNoise,
} from './scripts.js';

const FIXTURES = join(import.meta.dirname, '..', '..', 'fixtures');
const fixtures = (suffix) =>
  readdirSync(FIXTURES)
    .filter((name) => name.endsWith(suffix))
    .map((name) => readFileSync(join(FIXTURES, name)));

const language = fc.constantFrom(...languages().map(({ name }) => name));

/** Resolves where the work succeeds or fails with the expected kind of error. */
async function failsOnlyWith(kind, work) {
  try {
    await work();
  } catch (error) {
    if (!(error instanceof kind)) throw error;
  }
}

const converts = (files, from) =>
  fc.asyncProperty(mutated(files), fc.boolean(), (input, salvage) =>
    failsOnlyWith(FigconvertError, async () => {
      const { output } = await convert(input, { language: 'svg', salvage, from });
      assert.doesNotMatch(String(output), /="[^"]*(NaN|Infinity)/);
    }),
  );

/** Unlike `convert`, `render` checks the figure that it is given. */
const readsValid = (scripts, from) =>
  fc.asyncProperty(scripts, async (script) => {
    let figure;
    await failsOnlyWith(FigconvertError, async () => ({ figure } = await read(script, { from })));
    if (figure) await render(figure, { language: 'json' });
  });

async function samplePictures() {
  const small = {
    pages: [
      {
        objects: [
          {
            kind: 'ellipse',
            depth: 0,
            center: { x: 0, y: 0 },
            radiusX: 6,
            radiusY: 4,
            fill: { color: '#ff0000' },
          },
        ],
      },
    ],
  };
  const formats = ['png', 'jpeg', 'gif', 'tiff', 'ppm', 'pcx', 'xbm', 'xpm', 'eps'];
  return Promise.all(
    formats.map(async (format) => (await render(small, { language: format })).output),
  );
}

/** In bp: the flattening of curves may stray by half of this. */
const SLACK = 0.1;
/** A coarse chord would turn the butt end of a wide curve by more than the slack. */
const FLATNESS = 0.001;

/** Works the ink out from polygons, not by the bounds under test. */
function inkPoints({ path, pen }) {
  return path.subpaths().flatMap((subpath) => {
    const points = flatten(subpath, FLATNESS);
    if (!pen) return points;
    return strokeOutline(
      polyline(points, subpath.isClosed),
      { ...pen, join: 'bevel' },
      () => {},
    ).flat();
  });
}

const LABEL_PARTS =
  String.raw`$ $ { } { } x 2 ^ _ & \\ [ ] # \frac \sqrt \left( \right) \text \mbox \textbf \color{red} \shortstack \hspace{1em} \def\a \a \begin{tabular}{cc} \end{tabular} \begin{array}{c} \end{array} \parbox{1cm} \rotatebox{30} \fbox \" \char \kern \verb| \ifmmode \fi \overline \underbrace \nicefrac \scalebox{0} \fontsize{0}{0} \hline \cline{1-3} \multicolumn{2}{|c} \resizebox{1cm}{!} \reflectbox \frame \textcircled \makebox[1cm][s] \hfill \SI \num \per \url % é ж`.split(
    ' ',
  );

export const PROPERTIES = {
  'writing JSON and reading it is the identity': fc.asyncProperty(figures, async (figure) => {
    assert.deepEqual(
      (await read((await render(figure, { language: 'json' })).output)).figure,
      figure,
    );
  }),

  'writing Fig and reading it is the identity, once a figure has been through Fig':
    fc.asyncProperty(figures, async (figure) => {
      const rewritten = async (input) => (await convert(input, { language: 'fig' })).output;
      const settled = await rewritten((await render(figure, { language: 'fig' })).output);
      assert.equal(String(await rewritten(settled)), String(settled));
    }),

  'the bounding box contains every mark': fc.asyncProperty(figures, async (figure) => {
    const capabilities = { ...FULL_SUPPORT, text: 'emulated' };
    const [page] = (
      await buildScene(figure, {
        settings: {},
        capabilities,
        language: 'test',
        host: {},
        budget: new Budget(),
        report: new Reporter(),
      })
    ).pages;
    for (const { x, y } of page.marks.flatMap(inkPoints)) {
      assert.ok(
        Math.min(x, y, page.width - x, page.height - y) > -SLACK,
        `${x},${y} is outside ${page.width},${page.height}`,
      );
    }
  }),

  'every language writes any figure': fc.asyncProperty(figures, language, async (figure, name) => {
    assert.ok((await render(figure, { language: name })).output.length > 0);
  }),

  'editable TikZ declares each name once, and before its use': fc.asyncProperty(
    diagrams,
    async (figure) => {
      const code = String((await render(figure, { language: 'tikz', editable: true })).output);
      assert.doesNotMatch(code, /NaN|Infinity|undefined/);
      const declared = new Set();
      for (const [, name, declares] of code.matchAll(
        /[ \]]\(([a-z][\w-]*)[^(){}]*\)(\s+at \()?/gi,
      )) {
        assert.equal(declared.has(name), !declares, name);
        declared.add(name);
      }
    },
  ),

  'editable TikZ writes any figure': fc.asyncProperty(figures, async (figure) => {
    const { output } = await render(figure, { language: 'tikz', editable: true });
    assert.doesNotMatch(String(output), /[(,=]-?(NaN|Infinity|undefined)/);
  }),

  'a damaged Fig file gives a figure or our own error': converts(fixtures('.fig')),
  'a damaged JSON file gives a figure or our own error': converts(fixtures('.json'), 'json'),
  'a damaged Doodle diagram gives a figure or our own error': converts(fixtures('.doo'), 'doodle'),
  'a damaged mathsPIC script gives a figure or our own error': converts(
    fixtures('.mpic'),
    'mathspic',
  ),
  'any Doodle statements give a valid figure or our own error': readsValid(doodleScripts, 'doodle'),
  'any mathsPIC commands give a valid figure or our own error': readsValid(
    mathspicScripts,
    'mathspic',
  ),

  'a damaged mfpic picture gives a figure or our own error': converts(fixtures('.mfpic'), 'mfpic'),
  'a damaged TeXdraw picture gives a figure or our own error': converts(
    fixtures('.texdraw'),
    'texdraw',
  ),
  'any mfpic commands give a valid figure or our own error': readsValid(mfpicScripts, 'mfpic'),
  'any TeXdraw commands give a valid figure or our own error': readsValid(
    texdrawScripts,
    'texdraw',
  ),
  'any TeX around a picture or in it gives a valid figure or our own error': readsValid(
    fc
      .tuple(texNoise, texNoise)
      .map(([before, within]) => `${before}\n\\mfpic{0}{1}{0}{1} ${within}\n\\endmfpic`),
    'mfpic',
  ),

  'a damaged picture gives pixels or our own error': fc.asyncProperty(
    mutated(await samplePictures()),
    (file) =>
      failsOnlyWith(ImageError, async () => {
        const image = await openImage(file, { r: 0, g: 0, b: 0 });
        if (image.kind === 'bitmap') {
          assert.equal((await image.pixels()).data.length, 4 * image.width * image.height);
        }
      }),
  ),

  'any label is typeset or drawn as its source': fc.asyncProperty(
    fc.array(fc.constantFrom(...LABEL_PARTS), { maxLength: 8 }),
    async (parts) => {
      const label = {
        kind: 'text',
        depth: 0,
        content: parts.join(' '),
        position: { x: 0, y: 0 },
        font: 'latex-default',
        size: 10,
        color: 'default',
        tex: true,
      };
      assert.match(
        String((await render({ pages: [{ objects: [label] }] }, { language: 'svg' })).output),
        /<\/svg>/,
      );
    },
  ),
};
