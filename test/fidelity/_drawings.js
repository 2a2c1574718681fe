// Small synthetic drawings.

const HEADER = '#FIG 3.2\nLandscape\nCenter\nInches\nLetter\n100.00\nSingle\n-2\n1200 2\n';

export function drawing(...objects) {
  return HEADER + objects.join('');
}

export function triangle({ style = 0, fill = -1 } = {}) {
  return `2 3 ${style} 1 0 7 50 -1 ${fill} 4.000 0 0 -1 0 0 4\n\t0 0 900 0 0 900 0 0\n`;
}

export function label(text, { font = 0, flags = 4 } = {}) {
  return `4 0 0 50 -1 ${font} 12 0.0000 ${flags} 135 450 100 200 ${text}\\001\n`;
}
