import { addJoined, numbersIn } from './paths.js';
import { hexColor, latexText, lookUp } from './terms.js';

const CAPS = { butt: 'butt', rounded: 'round', squared: 'square' };
const JOINS = { mitered: 'miter', rounded: 'round', beveled: 'bevel' };

export function readMetapost(source) {
  const marks = [];
  // As plain MetaPost starts.
  const pen = { width: 0.5, cap: 'round', join: 'round' };
  let box;
  const statements = {
    pickup: (rest) => ([pen.width] = numbersIn(rest)),
    linecap: (rest) => (pen.cap = lookUp(CAPS, rest.replace(':= ', ''))),
    linejoin: (rest) => (pen.join = lookUp(JOINS, rest.replace(':= ', ''))),
    fill: (rest, color) => marks.push({ path: addJoined([], rest), fill: color }),
    draw(rest, color) {
      const [path, pattern = '', shift = '0'] = rest.split(/ dashed | shifted /);
      const dashes = { dash: numbersIn(pattern), phase: -numbersIn(shift)[0] };
      marks.push({ path: addJoined([], path), pen: { ...pen, ...dashes, color } });
    },
    puttext(rest, color) {
      const [words, place] = rest.split(' etex');
      const [share, angle, ...at] = numbersIn(place);
      marks.push({ ...latexText(words, () => color), share, angle, at });
    },
    setbounds(rest) {
      const [low, , high] = addJoined([], rest)[0].points;
      box = [...low, ...high];
    },
  };

  const [, body] = /beginfig\(0\);(.*);\s*endfig/s.exec(source);
  for (const statement of body.replace(/\s+/g, ' ').split(';')) {
    const [, name, rest, color = '0,0,0'] = /(\w+) ?(.*?)(?: withcolor (.*))?$/.exec(statement);
    lookUp(statements, name)(rest, hexColor(numbersIn(color)));
  }
  return { box, marks };
}
