import { boxOfPixels, isInk } from '../support/documents.js';
import { box, drawing, near, text } from '../support/drawings.js';
import { DPI, pageIn, toolsFor } from '../support/pictures.js';
import { testWith } from '../support/tools.js';

const LABELS = String.raw`plain words
$x_2^\alpha$
$\frac{a+b}{2}$
\(E = mc^2\)
speed $v$ in m/s
\textbf{Bold} and \emph{slanted}
\texttt{a\_name}
{\sf sans serif}
{\small small} {\Large large}
$\sum_{i=1}^{n} x_i$
$\sqrt{x^2+y^2}$
$\displaystyle\int_0^\infty f(t)\,dt$
$\hat{x} \in \mathcal{A} \cup \overline{B}$
$v_{\mbox{\scriptsize max}}$
caf\'e -- na\"{\i}ve
a\hspace{1cm}b~c\ldots
\shortstack{two\\lines}
$\left(\frac{p}{q}\right)^{-1}$
\fbox{framed}
$f\colon X \rightarrow Y$`.split('\n');

/** Each label has a cell of 144 by 36 bp, with its position in the middle. */
const CELL = { width: 2400, height: 600 };
const COLUMNS = 3;
const cellOf = (index) => ({
  x: (index % COLUMNS) * 1.5 * CELL.width,
  y: Math.floor(index / COLUMNS) * CELL.height,
});

const SHEET = drawing(
  box(-CELL.width, -CELL.height, 5 * CELL.width + 300, 8 * CELL.height + 300, { color: 2 }),
  ...LABELS.map((source, index) => {
    const { x, y } = cellOf(index);
    return text(x, y, source.replaceAll('\\', '\\\\'), {
      flags: 2,
      size: 10,
      align: index % COLUMNS,
    });
  }),
);

/** The box around the ink of each label, from its position. */
function labelBoxes(page) {
  const frame = boxOfPixels(page, (r, g) => g > 200 && r < 200);
  const pixels = (bp) => Math.round((bp * DPI) / 72);
  return LABELS.map((_, index) => {
    const { x, y } = cellOf(index);
    const [left, top] = [
      frame.left + (x + CELL.width) * 0.06 - 100,
      frame.top + (y + CELL.height) * 0.06 - 21,
    ].map(pixels);
    const [width, height] = [pixels(200), pixels(35)];
    const rows = Array.from({ length: height }, (__, row) => {
      const start = 3 * ((top + row) * page.width + left);
      return page.data.subarray(start, start + 3 * width);
    });
    return boxOfPixels({ width, height, data: Buffer.concat(rows) }, isInk);
  });
}

testWith([...toolsFor('pdf'), ...toolsFor('pdftex_t')])(
  "20 labels agree with pdflatex's in place and width",
  async (t) => {
    const ours = labelBoxes(await pageIn(t, 'pdf', SHEET, { args: ['-F'] }));
    const theirs = labelBoxes(await pageIn(t, 'pdftex_t', SHEET));
    t.is(LABELS.length, 20);
    for (const index of LABELS.keys()) {
      const anchor = ({ left, right }) => left + ((index % COLUMNS) / 2) * (right - left);
      const [a, b] = [ours[index], theirs[index]];
      near(t, [anchor(a), (a.top + a.bottom) / 2], [anchor(b), (b.top + b.bottom) / 2], 1);
      near(t, (a.right - a.left) / (b.right - b.left), 1, 0.1);
    }
  },
);
