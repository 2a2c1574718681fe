// How a figure and the prefixes before it come together.

import { type Contour, joined } from '../../geometry/contour.ts';
import { checkLimit } from '../../limits.ts';
import { TexError } from '../../text/tex/error.ts';
import type { Token } from '../../text/tex/tokens.ts';
import type { Block, Command, Figure, Mfpic, Modifier, Prefix, Renderer } from './state.ts';

export const rendererCommand =
  (renderer: Renderer): Command =>
  (mfpic) => {
    const render = renderer(mfpic);
    mfpic.picture.prefixes.push({
      kind: 'renders',
      apply(path) {
        render(mfpic.graph.contour(path));
        return path;
      },
    });
  };

export const appenderCommand =
  (appender: Modifier): Command =>
  (mfpic) => {
    mfpic.picture.prefixes.push({ kind: 'appends', apply: appender(mfpic) });
  };

export const modifierCommand = (modifier: Modifier, name: Token): Command =>
  afterUsualRendering(name, (mfpic) => {
    mfpic.picture.prefixes.push({ kind: 'modifies', apply: modifier(mfpic) });
  });

export const figureCommand = (figure: Figure, name: Token): Command =>
  afterUsualRendering(name, async (mfpic) => {
    const prefixes = mfpic.picture.prefixes.splice(0);
    complete(mfpic, prefixes, await figure(mfpic));
  });

/** The figures up to its end are one. */
export const connect: Command = afterUsualRendering('\\connect', (mfpic) => {
  const prefixes = mfpic.picture.prefixes.splice(0);
  const paths: Contour[] = [];
  beginBlock(mfpic, {
    name: 'connect',
    paths,
    end() {
      if (paths.length === 0) throw new TexError('there is nothing to connect');
      complete(mfpic, prefixes, joined(paths));
    },
  });
});

export function beginBlock({ picture, document }: Mfpic, block: Block): void {
  checkLimit('nesting', picture.blocks.push(block), document.place);
}

export const endingBlock =
  (name: string): Command =>
  ({ picture }) => {
    if (picture.blocks.at(-1)?.name !== name) throw new TexError(`no \\${name} is open`);
    picture.blocks.pop()?.end();
  };

const collectorOf = ({ picture }: Mfpic): Block | undefined =>
  picture.blocks.findLast(({ paths }) => paths);

/** Where only arrows come before a path, it gets the usual rendering, which is prefixes too. */
function afterUsualRendering(name: Token, command: Command): Command {
  return (mfpic) => {
    const { prefixes } = mfpic.picture;
    const isDecided = prefixes.some(({ kind }) => kind !== 'appends');
    if (isDecided || collectorOf(mfpic)) return command(mfpic);
    const usual = mfpic.settings.rendering ?? ['\\draw'];
    mfpic.pay(usual.length);
    mfpic.document.input.putBack([...usual, '\\norender', name]);
  };
}

function complete(mfpic: Mfpic, prefixes: readonly Prefix[], figure: Contour): void {
  const { picture, graph } = mfpic;
  const { afterFigure } = picture;
  picture.figureStart = graph.canvas.marks.length;
  try {
    let path = figure;
    for (const prefix of prefixes.toReversed()) {
      mfpic.pay(path.segments.length);
      path = prefix.apply(path);
    }
    mfpic.globals.set('curpath', path);
    collectorOf(mfpic)?.paths?.push(path);
    afterFigure.forEach((finish) => finish());
  } finally {
    afterFigure.length = 0;
  }
}
