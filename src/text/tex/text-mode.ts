import { BOX_COMMANDS } from './commands/boxes.ts';
import { FONT_COMMANDS } from './commands/fonts.ts';
import { LINE_COMMANDS } from './commands/lines.ts';
import { SYMBOL_COMMANDS } from './commands/symbols.ts';
import { TRANSFORM_COMMANDS } from './commands/transforms.ts';
import { TexSyntaxError, unknownMacro } from './error.ts';
import { MATH_COMMANDS, readFormula } from './math-mode.ts';
import type { Scope } from './scope.ts';
import { isControl, type Token } from './tokens.ts';

const COMMANDS = new Map(
  Object.entries({
    ...FONT_COMMANDS,
    ...SYMBOL_COMMANDS,
    ...BOX_COMMANDS,
    ...TRANSFORM_COMMANDS,
    ...LINE_COMMANDS,
    ...MATH_COMMANDS,
  }),
);

/** By a character: what one, two and three of it in a row give, except in the typewriter font. */
const LIGATURES = new Map<Token, readonly string[]>([
  ['-', ['-', '–', '—']],
  ['`', ['‘', '“']],
  ["'", ['’', '”']],
]);
const MISPLACED = new Set<Token>('&}#\\');
const NO_BREAK_SPACE = '\u00a0';

/** Whether text mode knows this control sequence. */
export const isCommand = (token: Token): boolean => COMMANDS.has(token.slice(1));

/** Reads a group's input to its end or to one of `stops`, which it gives. */
export function readText(scope: Scope, stops: readonly Token[] = []): Token | undefined {
  const { input } = scope;
  for (let token = input.next('text'); token !== undefined; token = input.next('text')) {
    if (stops.includes(token)) return token;
    if (!isControl(token)) {
      readCharacter(token, scope);
      continue;
    }
    const command = COMMANDS.get(token.slice(1));
    if (!command) throw unknownMacro(token);
    command(scope);
  }
  return undefined;
}

function readCharacter(token: Token, scope: Scope): void {
  if (token === '{') scope.addGroup(scope.input.until('}'));
  else if (token === '$') readFormula(scope);
  else if (token === '~') scope.addText(NO_BREAK_SPACE);
  else if (MISPLACED.has(token)) throw new TexSyntaxError(`a ${token} is out of place`);
  else if (token !== '^' && token !== '_') scope.addText(ligature(token, scope));
  // A macro that is only guessed at may well have started a formula.
  else if (!scope.input.isGuessing) {
    throw new TexSyntaxError(`${token} works only between dollar signs`);
  }
}

function ligature(token: Token, { input, style }: Scope): string {
  const forms = (style.family !== 'typewriter' && LIGATURES.get(token)) || [token];
  let count = 1;
  for (; count < forms.length && input.peek() === token; count++) input.take();
  return forms[count - 1] ?? token;
}
