import {
  type FigureObject,
  FORMAT_NAME,
  FORMAT_VERSION,
  type Page,
} from '../../src/model/figure.ts';
import { sceneOptions } from '../../src/scene/options.ts';
import { withScaledLines } from '../../src/scene/restyle.ts';
import { defineFigureDriver } from '../driver.ts';

const INDENT = '  ';
/** Deeper groups are indented no further, so that the size of the output stays linear. */
const MAX_INDENT = INDENT.length * 16;

export const json = defineFigureDriver({
  names: ['json'],
  description: "the drawing in figconvert's own format, which it also reads",
  suffixes: ['.json'],
  options: { lineScale: sceneOptions.lineScale },
  writeFigure(figure, { lineScale }) {
    const { pages, ...settings } = withScaledLines(figure, lineScale);
    const header = { format: FORMAT_NAME, version: FORMAT_VERSION, ...settings };
    const fields = Object.entries<unknown>(header)
      .filter(([, value]) => value !== undefined)
      .map(([key, value]) => `"${key}": ${JSON.stringify(value)}`);
    const members = pages.map((page) => writeContainer(page, INDENT.repeat(2)));
    const pageList = block('[', members, ']', INDENT);
    return `${block('{', [...fields, `"pages": ${pageList}`], '}', '')}\n`;
  },
});

const deeper = (indent: string): string => (indent + INDENT).slice(0, MAX_INDENT);

function block(open: string, items: readonly string[], close: string, indent: string): string {
  if (items.length === 0) return open + close;
  const inner = deeper(indent);
  return `${open}\n${inner}${items.join(`,\n${inner}`)}\n${indent}${close}`;
}

/** One object to a line, so that a change to a drawing is a small difference in version control. */
function writeObject({ line, ...object }: FigureObject, indent: string): string {
  return 'objects' in object ? writeContainer(object, indent) : JSON.stringify(object);
}

function writeContainer({ objects, ...own }: Pick<Page, 'objects'>, indent: string): string {
  const fields = JSON.stringify(own).slice(1, -1);
  const members = objects.map((object) => writeObject(object, deeper(indent)));
  return block(`{${fields}${fields && ','}"objects":[`, members, ']}', indent);
}
