// Metafont's loops, and its raw code, which is what usually ends one.

import { TexError, TexSyntaxError } from '../../../text/tex/error.ts';
import { braced, type Token } from '../../../text/tex/tokens.ts';
import { asBoolean } from '../metafont/values.ts';
import type { Command, Loop, Mfpic } from '../state.ts';

/** Follows each round of a loop, and is no token that a file can hold. */
const NEXT_ROUND = 'next round';

/** Up to the loop's end, in either spelling, which stays in the input. */
function readBody(name: string, { document: { input } }: Mfpic): Token[] {
  const body: Token[] = [];
  for (let depth = 0; ;) {
    const token = input.take();
    if (token === undefined) throw new TexSyntaxError(`a \\end${name} is missing`);
    const tokens =
      token === '\\begin' || token === '\\end' ? [token, ...braced(input.argument())] : [token];
    const spelling = tokens.join('');
    if (spelling === `\\${name}` || spelling === `\\begin{${name}}`) depth++;
    if (spelling === `\\end${name}` || spelling === `\\end{${name}}`) depth--;
    if (depth < 0) {
      input.putBack(tokens);
      return body;
    }
    body.push(...tokens);
  }
}

/** `readTest` reads the loop's head, and gives what prepares each round and says whether there is one. */
const looping =
  (name: string, readTest: (mfpic: Mfpic) => Loop['goesOn']): Command =>
  (mfpic) => {
    const goesOn = readTest(mfpic);
    mfpic.loops.push({ goesOn, body: readBody(name, mfpic), mayBeEndless: name !== 'mfpfor' });
    mfpic.document.input.putBack([`\\${NEXT_ROUND}`]);
  };

const forLoop = looping('mfpfor', ({ read, variables }) => {
  const [, name = '', list = ''] = /^(.*?):?=(.*)$/s.exec(read.source()) ?? [];
  const variable = read.name(name);
  const values = read.list(list).reverse();
  const outer = variables.get(variable);
  return () => {
    const value = values.pop();
    variables.set(variable, value ?? outer);
    return value !== undefined;
  };
});

const whileLoop = looping('mfpwhile', ({ read }) => {
  const condition = read.source();
  return () => asBoolean(read.value(condition));
});

const nextRound: Command = (mfpic) => {
  const loop = mfpic.loops.pop();
  if (!loop?.goesOn()) return;
  mfpic.loops.push(loop);
  mfpic.pay(loop.body.length + 1);
  mfpic.document.input.putBack([...loop.body, `\\${NEXT_ROUND}`]);
};

const stop = (loop: Loop | undefined): void =>
  void Object.assign(loop ?? {}, { goesOn: () => false });

const rawCode: Command = ({ document, loops }) => {
  document.input.argument();
  document.warn(
    'raw MetaPost is not run',
    'what it would draw, and what needs its variables, is missing',
  );
  // It is what would have ended them.
  loops.filter(({ mayBeEndless }) => mayBeEndless).forEach(stop);
};

const idle: Command = () => undefined;

export const LOOP_COMMANDS: Record<string, Command> = {
  mfsrc: rawCode,
  mfcmd: rawCode,
  mflist: rawCode,

  mfpfor: forLoop,
  mfpwhile: whileLoop,
  mfploop: looping('mfploop', () => () => true),
  [NEXT_ROUND]: nextRound,
  endmfpfor: idle,
  endmfpwhile: idle,
  endmfploop: idle,

  mfpuntil({ read, loops, document }) {
    const source = read.source();
    if (loops.length === 0) throw new TexError('it stands in no loop');
    let isOver = true;
    try {
      isOver = asBoolean(read.value(source));
    } finally {
      if (isOver) stop(loops.at(-1));
    }
    if (!isOver) return;
    const { input } = document;
    while (![undefined, `\\${NEXT_ROUND}`].includes(input.peek())) input.take();
  },
};
