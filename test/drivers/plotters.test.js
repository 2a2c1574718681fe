import test from 'ava';
import { convert } from '../../src/index.ts';
import { convertInto } from '../support/documents.js';
import {
  box,
  convertToText,
  drawing,
  fixture,
  hostWith,
  line,
  near,
  pageOf,
  text,
} from '../support/drawings.js';
import { PYTHON, run, scratchFolder, testWith } from '../support/tools.js';

/** From the lower left corner of a page of two inches by one, half way along its lower edge. */
const STROKE = drawing(
  box(0, 0, 2400, 1200, { thickness: 0 }),
  line([600, 900, 1200, 900], { color: 4 }),
);

test('HP-GL turns, mirrors, moves and cuts a plot', async (t) => {
  const stroke = async (options) => /PU\d.*/.exec(await convertToText(STROKE, 'hpgl', options))[0];
  t.is(await stroke({}), 'PU508,254;PD1016,254;');
  t.is(await stroke({ rotated: true }), 'PU762,508;PD762,1016;');
  t.is(await stroke({ mirrored: true }), 'PU1524,254;PD1016,254;');
  t.is(await stroke({ shiftLeft: 0.5, shiftUp: 1 }), 'PU0,1270;PD508,1270;');
  t.is(await stroke({ plotArea: '0,0,0.75,1' }), 'PU508,254;PD762,254;');
});

test('HP-GL takes its pens from a table, and -c keeps to the oldest commands', async (t) => {
  const host = hostWith({
    pens: Buffer.from('1 .3 1 .3 2 .3 3 .3 4 .3 8 .7 5 .3 6 .3 7 .3'),
    bad: Buffer.from('1 2'),
  });
  const plot = await convertToText(STROKE, 'hpgl', {
    host,
    penFile: 'pens',
    basicPlotter: true,
    penSpeed: 20,
    pcl: true,
  });
  t.is(plot, '\x1bE\x1b&l1O\x1b%0BIN;\nVS20;\nSP8;\nPU508,254;PD1016,254;\nPU;SP0;\n\x1b%0A\x1bE');
  await t.throwsAsync(convert(STROKE, { language: 'hpgl', host, penFile: 'bad' }), {
    message: /not a pen table/,
  });
});

test('Gerber takes its unit, digits, geometry and polarity from the options', async (t) => {
  const film = await convertToText(STROKE, 'gbx', {
    unit: 'in',
    digits: '2.3',
    geometry: '2x1+1+4',
    polarity: 'neg',
  });
  t.regex(film, /^%FSLAX23Y23\*%\n%MOIN\*%\n%IPNEG\*%\n/);
  t.regex(film, /X2000Y3750D02\*\nX3000Y3750D01\*/);
  await t.throwsAsync(convert(STROKE, { language: 'gbx', digits: '1.5' }), {
    message: /needs 2 digits/,
  });
});

testWith(["Python's ezdxf"])(
  'DXF has a layer for each depth, true scale, y up, and real text',
  async (t) => {
    const source = drawing(
      line([0, 1200, 2400, 0], { thickness: 0 }),
      line([0, 1200, 1200, 600], { depth: 20 }),
      text(600, 600, 'caf\\351'),
    );
    const script = `import ezdxf, json
print(json.dumps([[e.dxftype(), e.dxf.layer, e.dxf.text if e.dxftype() == 'TEXT' else list(e.vertices())] for e in ezdxf.readfile('out.dxf').modelspace()]))`;
    const [words, stroke] = JSON.parse(
      await run(await convertInto(t, 'out.dxf', source), PYTHON, '-c', script),
    );
    t.deepEqual(
      [words, stroke.slice(0, 2)],
      [
        ['TEXT', 'depth-50', 'café'],
        ['LWPOLYLINE', 'depth-20'],
      ],
    );
    near(t, stroke[2], [
      [0, 0],
      [1, 0.5],
    ]);
  },
);

test('CGM in clear text has the elements of the binary encoding', async (t) => {
  const source = drawing(line([0, 0, 1200, 0], { color: 4, thickness: 2 }), text(0, 600, "it's"));
  const clear = await convertToText(source, 'cgm');
  t.regex(
    clear,
    /^BEGMF 'figure';\n[^]*LINECOLR 255 0 0;\nLINEWIDTH 32;\nLINE \(0,\d+\) \(2540,\d+\);[^]*final 'it''s';\nENDPIC;\nENDMF;\n$/,
  );

  const bytes = Buffer.from(
    (await convert(source, { language: 'cgm', binaryEncoding: true })).output,
  );
  let count = 0;
  for (let at = 0; at < bytes.length; count++) {
    const length = bytes.readUInt16BE(at) & 31;
    at += 2 + length + (length % 2);
  }
  t.is(count, clear.match(/;\n/g).length);
});

test("Metafont's box fits the drawing unless an option places it", async (t) => {
  t.regex(
    await convertToText(STROKE, 'mf'),
    /bounds\(0,2,0,1\);[^]*drawn \(0\.5,0\.25\) -- \(1,0\.25\);/,
  );
  t.regex(
    await convertToText(STROKE, 'mf', { yMax: 4, code: 64 }),
    /code:=64;[^]*bounds\(0,8,0,4\);[^]*drawn \(0\.5,3\.25\)/,
  );
});

const SP_PER_BP = (65_536 * 72.27) / 72;

/** The ends of each line, in bp from the lower left corner of them all. */
function textylLines(output) {
  const lines = Array.from(
    output.matchAll(/tyl line .*?(-?\d+) (-?\d+); (-?\d+) (-?\d+)/g),
    (match) => match.slice(1).map((sp) => sp / SP_PER_BP),
  );
  const [left, bottom] = [0, 1].map((axis) =>
    Math.min(...lines.flatMap((ends) => [ends[axis], ends[axis + 2]])),
  );
  return lines.map(([x1, y1, x2, y2]) => [x1 - left, y1 - bottom, x2 - left, y2 - bottom]);
}

testWith(['fig2dev'])("TeXtyl's lines are those of fig2dev's", async (t) => {
  const source = drawing(line([1200, 1200, 2400, 1200, 3600, 3000]));
  const folder = scratchFolder(t, { 'in.fig': source });
  const theirs = textylLines(await run(folder, 'fig2dev', '-L', 'textyl', 'in.fig'));
  t.is(theirs.length, 2);
  near(t, textylLines(await convertToText(source, 'textyl')), theirs, 1);
});

test('TeXtyl draws every fixture within its frame, and to its edges', async (t) => {
  for (const name of ['shapes', 'splines', 'arrowheads', 'dashes']) {
    const { width, height } = await pageOf(fixture(name));
    const lines = textylLines(await convertToText(fixture(name), 'textyl'));
    near(
      t,
      [0, 1].map((axis) => Math.max(...lines.flatMap((ends) => [ends[axis], ends[axis + 2]]))),
      [width, height],
      4,
    );
  }
});
