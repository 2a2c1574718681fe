import { TexError } from '../../text/tex/error.ts';
import { plainMacro } from '../../text/tex/macros.ts';
import type { Token } from '../../text/tex/tokens.ts';
import type { Command, LanguageMaker, PictureLanguage, TexContext } from '../shared/tex/context.ts';
import { Arguments } from './arguments.ts';
import { PICTURE_COMMANDS } from './commands.ts';
import { Picture } from './picture.ts';
import { CALCULATIONS, defineResults } from './toolbox.ts';

/** These are macros because authors redefine \etexdraw, to frame every picture. */
const PRELUDE = String.raw`
\def\texdraw{\btexdraw} \def\endtexdraw{\etexdraw} \def\centertexdraw#1{\btexdraw#1\etexdraw}
`;

/** Holds what \everytexdraw was given. */
const OPENING: Token = '\\opening of texdraw';

/** TeXdraw at work in one document. */
class Texdraw implements PictureLanguage {
  readonly prelude = PRELUDE;
  readonly names: ReadonlySet<Token>;
  private readonly commands = new Map<Token, Command>([
    ['\\btexdraw', () => this.begin()],
    ['\\etexdraw', () => this.end()],
    ['\\everytexdraw', () => this.setOpening()],
  ]);
  private readonly savedCoordinates = new Map<string, number>();
  private picture: Picture | undefined;
  /** Pictures that were begun within the open one. */
  private nesting = 0;

  constructor(private readonly document: TexContext) {
    const { input } = document;
    this.names = new Set([
      ...this.commands.keys(),
      ...PICTURE_COMMANDS.keys(),
      ...CALCULATIONS.keys(),
    ]);
    const read = new Arguments(input, this.names);
    const picture = (): Picture => this.openPicture();
    for (const [name, command] of PICTURE_COMMANDS) {
      this.commands.set(name, () => command(picture(), read));
    }
    for (const [name, calculate] of CALCULATIONS) {
      this.commands.set(name, () => defineResults(calculate(read, picture), input));
    }
  }

  commandFor(token: Token): Command | undefined {
    return this.commands.get(token);
  }

  salvage(): void {
    this.picture?.end();
  }

  private openPicture(): Picture {
    if (this.picture) return this.picture;
    throw new TexError('it stands outside a picture');
  }

  private begin(): void {
    const { document } = this;
    if (this.picture) {
      document.warn(
        'a picture within a picture is drawn as a segment',
        'look for a missing \\etexdraw',
      );
      this.nesting++;
      this.picture.beginSegment();
      return;
    }
    this.picture = new Picture(document, this.savedCoordinates);
    if (document.input.macros.get(OPENING)) document.input.putBack([OPENING]);
  }

  private end(): void {
    const picture = this.openPicture();
    if (this.nesting > 0) {
      this.nesting--;
      picture.endSegment();
    } else {
      this.picture = undefined;
      picture.end();
    }
  }

  private setOpening(): void {
    const { input } = this.document;
    input.accept('=');
    input.macros.set(OPENING, plainMacro(input.argument()));
  }
}

export const texdraw: LanguageMaker = (document) => new Texdraw(document);
