import { toByteString } from '../bytes.ts';
import { FigconvertError } from '../diagnostics.ts';

const MATLAB_HINT =
  "it only shares xfig's suffix: open it in MATLAB and use exportgraphics or saveas";
const FIGMA_HINT = "it only shares xfig's suffix: open it in Figma and export it from there";
const OUTPUT_HINT = 'the drawing comes first on the command line, then the output';

/** Files that people take for xfig drawings. */
const FOREIGN_FILES = [
  { start: /^MATLAB \d\.\d MAT-file/, what: 'a MATLAB figure', hint: MATLAB_HINT },
  { start: /^fig-(kiwi|jam)/, what: 'a Figma design', hint: FIGMA_HINT },
  {
    start: /^PK.*(canvas\.fig|meta\.json|thumbnail\.png)/s,
    what: 'a Figma design',
    hint: FIGMA_HINT,
  },
  {
    start: /^version https:\/\/git-lfs/,
    what: 'a Git LFS pointer',
    hint: 'fetch the file itself with git lfs pull',
  },
  { start: /^%PDF-/, what: 'a PDF file', hint: OUTPUT_HINT },
  { start: /^%!/, what: 'a PostScript file', hint: OUTPUT_HINT },
  { start: /^\x89PNG/, what: 'a PNG image', hint: OUTPUT_HINT },
  { start: /^\s*<(\?xml|svg|!doctype|html)/i, what: 'an XML or HTML file', hint: OUTPUT_HINT },
];

const SIGNATURE_BYTES = 4096;

export function rejectForeignFile(bytes: Uint8Array): void {
  const beginning = toByteString(bytes, 0, SIGNATURE_BYTES);
  const foreign = FOREIGN_FILES.find(({ start }) => start.test(beginning));
  if (!foreign) return;
  throw new FigconvertError(`expected an xfig drawing, found ${foreign.what}`, {
    line: 1,
    hint: foreign.hint,
  });
}
