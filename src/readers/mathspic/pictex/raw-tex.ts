import { type Place, quote, type Reporter } from '../../../diagnostics.ts';
import { appendAll, itemAt } from '../../../geometry/list.ts';
import { TexError } from '../../../text/tex/error.ts';
import { usualName } from '../../../text/tex/macros.ts';
import { isControl, SPACE, type Token, tokenize } from '../../../text/tex/tokens.ts';
import { switched } from '../../shared/tex/fonts.ts';
import { DRAWING_COMMANDS, type TexCommand } from './drawing-commands.ts';
import type { Plotter } from './plotter.ts';
import { SETTING_COMMANDS } from './setting-commands.ts';
import type { Words } from './words.ts';

const passingOver: TexCommand = (words) => {
  words.optional();
  words.argument();
  words.optional();
};

/** They are about the document, and leave the picture as it is. */
const DOCUMENT_COMMANDS = {
  with: ['usepackage', 'begin', 'end', 'pagestyle', 'thispagestyle', 'typeout', 'vspace', 'hspace'],
  without: ['centering', 'noindent', 'par', 'relax', 'newpage', 'bigskip', 'medskip', 'bye', ' '],
};

const COMMANDS = new Map<string, TexCommand>([
  ...DOCUMENT_COMMANDS.with.map((name) => [name, passingOver] as const),
  ...DOCUMENT_COMMANDS.without.map((name) => [name, () => undefined] as const),
  ...Object.entries({ ...SETTING_COMMANDS, ...DRAWING_COMMANDS }),
]);

/** Carries out the lines of TeX in a script, as far as they are PiCTeX, colours or definitions. */
export class RawTex {
  private tokens: Token[] = [];
  /** For each line that waits: where it stands, and the number of tokens before it. */
  private lines: { place: Place; start: number }[] = [];
  private openPictures = 0;

  constructor(
    private readonly plotter: Plotter,
    private readonly report: Reporter,
  ) {}

  /** A command may run over several lines, so they wait for `run`. */
  add(text: string, place: Place): void {
    const tokens = tokenize(`${text} `);
    this.plotter.budget.spend('scriptTokens', tokens.length, place);
    this.lines.push({ place, start: this.tokens.length });
    appendAll(this.tokens, tokens);
  }

  async run(): Promise<void> {
    const { tokens, lines, plotter } = this;
    [this.tokens, this.lines] = [[], []];
    const { words } = plotter;
    words.putBack(tokens);
    let line = 0;
    for (let token = words.take(); token !== undefined; token = words.take()) {
      const position = tokens.length - words.remaining - 1;
      while ((lines[line + 1]?.start ?? Infinity) <= position) line++;
      plotter.place = itemAt(lines, line).place;
      try {
        if (!words.expandToken(token)) await this.carryOut(usualName(token), words);
      } catch (error) {
        if (!(error instanceof TexError)) throw error;
        this.skip(`${token} is ignored: ${error.message}`, words);
      }
    }
  }

  private async carryOut(token: Token, words: Words): Promise<void> {
    const { plotter } = this;
    if (token === SPACE || words.assign(token)) return;
    const font = switched(plotter.settings.font, token);

    if (token === '\\beginpicture' && this.openPictures++ === 0) plotter.newPicture();
    if (token === '\\endpicture' && this.openPictures > 0) this.openPictures--;
    const command = isControl(token) ? COMMANDS.get(token.slice(1)) : undefined;
    if (token === '{' || token === '\\beginpicture') plotter.beginGroup();
    else if (token === '}' || token === '\\endpicture') plotter.endGroup();
    else if (font) plotter.settings.font = font;
    else if (command) await command(words, plotter);
    else if (isControl(token)) this.skip(`the TeX command ${quote(token)} is ignored`, words);
    else this.skip('text outside a label is ignored', words);
  }

  /** Warns, and goes on at the next command or group. */
  private skip(message: string, words: Words): void {
    this.report.warn(message, {
      ...this.plotter.place,
      hint: 'of raw TeX, only PiCTeX, colours, font sizes and definitions are carried out',
    });
    const goesOnAt = (token = '{'): boolean => isControl(token) || token === '{' || token === '}';
    while (!goesOnAt(words.peek())) words.take();
  }
}
