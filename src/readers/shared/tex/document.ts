import type { Budget } from '../../../budget.ts';
import { FigconvertError, type Place, quote } from '../../../diagnostics.ts';
import { checkLimit } from '../../../limits.ts';
import { drawablesIn, type Figure, type Page } from '../../../model/figure.ts';
import { BP_PER_PT } from '../../../model/units.ts';
import { suggestion } from '../../../suggest.ts';
import { Conditionals } from '../../../text/tex/conditionals.ts';
import { TexError } from '../../../text/tex/error.ts';
import { MacroReader } from '../../../text/tex/macro-files.ts';
import { type Macro, Macros, usualName } from '../../../text/tex/macros.ts';
import { isControl, SPACE, type Token, tokenize } from '../../../text/tex/tokens.ts';
import type { ReadContext } from '../../reader.ts';
import { type IncludedFile, Includes } from '../includes.ts';
import { Sketch } from '../sketch.ts';
import {
  type Command,
  DEPTH,
  type LanguageMaker,
  NO_PICTURE,
  PICTURE_GROUP,
  type PictureLanguage,
  type TexContext,
} from './context.ts';
import { DocumentInput } from './document-input.ts';
import { type Font, switched } from './fonts.ts';
import { type Group, Groups } from './groups.ts';
import { type Label, Labels, withKeptBlanks } from './labels.ts';
import { LATEX_COMMANDS, LATEX_PRELUDE, TEXT_COMMANDS } from './latex.ts';
import { Relevance, type Use } from './relevance.ts';

/** How much deeper a picture lies than one that is printed over it. */
const SHEET_DEPTH = 2 * (DEPTH.lines - DEPTH.labels);
/** In the text, so many expansions that neither read on nor make a picture are taken to be endless. */
const MAX_IDLE_EXPANSIONS = 5000;
/** What a macro can do to the text that follows it, beside defining and switching fonts. */
const FAR_REACHING = new Set(
  tokenize(String.raw`\input\include{}\begingroup\endgroup\iffalse\iftrue`),
);
const EXPANDED_IN_TEXT = new Set<Token>(['\\expandafter', '\\csname']);
/** For a document that has pictures in more than the one language that is being read. */
const PICTURE_BEGINNINGS = new Map<Token, string>([
  ['\\mfpic', 'mfpic'],
  ['\\texdraw', 'texdraw'],
  ['\\btexdraw', 'texdraw'],
  ['\\centertexdraw', 'texdraw'],
]);
/** After a register's name in the text, anything else shows that its value is only used. */
const STARTS_VALUE = /^[-+=.\d\\]/;

/** Every picture of a LaTeX or plain TeX document, each as a page. */
export async function readDocument(
  text: string,
  makeLanguage: LanguageMaker,
  context: ReadContext,
): Promise<Figure> {
  const macros = await new MacroReader(context, new Macros()).read(
    context.options.macros ?? [],
    true,
  );
  return new TexDocument(context, macros, makeLanguage).read(text);
}

/** Stands in for a language: it notes each of its pictures, whose commands then pass as text. */
export const skimming =
  (language: string): LanguageMaker =>
  (document) => {
    const names = new Set(
      [...PICTURE_BEGINNINGS.keys()].filter((name) => PICTURE_BEGINNINGS.get(name) === language),
    );
    const notePicture = (): void => {
      document.beginPicture();
      document.endPicture();
    };
    return {
      prelude: '',
      names,
      commandFor: (token) => (names.has(token) ? notePicture : undefined),
    };
  };

/** Carries out the pictures, and of the text around them only what bears on them. */
class TexDocument implements TexContext {
  readonly input: DocumentInput;
  readonly groups: Groups;
  readonly budget: Budget;
  place: Place;
  magnification = 1;
  private readonly language: PictureLanguage;
  private readonly labels: Labels;
  private readonly includes: Includes;
  private readonly relevance: Relevance;
  /** For each page, the pictures that are printed over one another. */
  private readonly pages: { sheets: Sketch[]; box: Group | undefined }[] = [];
  private pictureStart: Place | undefined;
  /** The arguments of a command that was passed over get no warnings of their own. */
  private isAfterFault = false;
  private failedBeginning: FigconvertError | undefined;
  private otherLanguage: string | undefined;
  private idle = { progress: -1, expansions: 0 };

  constructor(
    private readonly context: ReadContext,
    macros: Macros,
    makeLanguage: LanguageMaker,
  ) {
    const budget = (this.budget = context.budget);
    this.place = { file: context.fileName, line: 1, column: 1 };
    this.groups = new Groups(macros, budget);
    this.input = new DocumentInput(macros, {
      budget,
      fontSize: () => this.groups.font.size,
      isCommand: (name) => this.isCommand(name),
    });
    this.labels = new Labels(this.input, budget);
    this.includes = new Includes(context);
    this.relevance = new Relevance(macros, budget, (use) => this.bearsOnPictures(use));
    this.language = makeLanguage(this);
  }

  get isInPicture(): boolean {
    return this.pictureStart !== undefined;
  }

  async read(text: string): Promise<Figure> {
    const { input } = this;
    input.open({ fileName: this.context.fileName, text, depth: 0 });
    input.putBack(tokenize(LATEX_PRELUDE + this.language.prelude));
    do {
      for (let token = input.take(); token !== undefined; token = input.take()) {
        const isPlainText = !this.isInPicture && !isControl(token) && !/[{}$&]/.test(token);
        if (token !== SPACE && !isPlainText) await this.step(token);
      }
    } while (input.close());
    await this.checkEnd();
    const pages = this.pages.map(({ sheets }) => pageOf(sheets));
    const { magnification } = this;
    return {
      pages,
      units: 'metric',
      textScale: BP_PER_PT,
      ...(magnification !== 1 && { magnification }),
    };
  }

  warn(message: string, hint?: string): void {
    this.context.report.warn(message, { ...this.place, hint });
  }

  label(tokens: readonly Token[], font: Font = this.groups.font): Promise<Label> {
    return this.labels.measure(withKeptBlanks(tokens), font, this.place);
  }

  writtenOut(tokens: readonly Token[]): Token[] {
    return this.labels.writtenOut(tokens);
  }

  findFile(name: string): Promise<IncludedFile | undefined> {
    return this.includes.find(name, this.place, this.input.file);
  }

  beginPicture(): Sketch {
    const sketch = new Sketch(this.budget, 1);
    const [last, box] = [this.pages.at(-1), this.groups.overprinted];
    if (box?.name === '{' && last?.box === box) last.sheets.push(sketch);
    else checkLimit('pages', this.pages.push({ sheets: [sketch], box }), this.place);
    this.groups.begin(PICTURE_GROUP);
    this.pictureStart = this.place;
    this.idle.expansions = 0;
    return sketch;
  }

  endPicture(): void {
    this.groups.end(PICTURE_GROUP);
    this.pictureStart = undefined;
  }

  private async step(token: Token): Promise<void> {
    const name = usualName(token);
    const { isInPicture, input } = this;
    this.place = input.place;
    if (isInPicture) this.budget.spend('scriptTokens', 1, this.place);
    const returnToToken = input.bookmark();
    const command = input.macros.get(token) ? undefined : this.language.commandFor(name);
    try {
      if (command) await this.run(command);
      else if (isInPicture) await this.stepInPicture(token, name);
      else await this.stepInText(token, name);
    } catch (error) {
      if (!(error instanceof TexError)) throw error;
      if (isInPicture || command) this.passOver(`${name} is ignored: ${error.message}`);
      if (PICTURE_BEGINNINGS.has(name)) {
        this.failedBeginning ??= new FigconvertError(
          `${name} cannot begin: ${error.message}`,
          this.place,
        );
      }
      // What the command took for its arguments may be the rest of the document.
      if (!isInPicture || input.peek() === undefined) returnToToken();
      else if (command) input.skipArguments();
    }
  }

  private run(command: Command): void | Promise<void> {
    this.isAfterFault = false;
    return command();
  }

  private async stepInPicture(token: Token, name: Token): Promise<void> {
    if (this.input.expandToken(token) || this.assign(name) || this.switchFont(name)) return;
    const command = LATEX_COMMANDS.get(name);
    if (command) await command(this);
    else if (isControl(name)) {
      this.input.conditionals.noteUnknown(name);
      this.language.passedOver?.();
      const hint = suggestion(name, this.language.names);
      this.passOver(`the command ${quote(name)} is unknown, and is ignored`, hint);
    } else if (!this.isAfterFault) this.passOver('text outside a label is ignored');
  }

  private async stepInText(token: Token, name: Token): Promise<void> {
    const { input } = this;
    const macro = input.macros.get(token);
    const command = LATEX_COMMANDS.get(name) ?? TEXT_COMMANDS.get(name);
    if (macro) {
      if (this.relevance.matters(macro) && this.mayExpand(name, macro)) input.expand(macro);
    } else if (command) await command(this);
    else if (PICTURE_BEGINNINGS.has(name)) this.passOverPicture(name);
    else if (EXPANDED_IN_TEXT.has(name) || Conditionals.has(name)) input.expandToken(token);
    else if (input.macros.register(name) && !STARTS_VALUE.test(input.peek() ?? '')) return;
    else if (!this.assign(name) && !this.switchFont(name)) input.conditionals.noteUnknown(name);
  }

  private assign(name: Token): boolean {
    const isAssignment = this.input.assign(name);
    if (isAssignment) this.relevance.forget();
    return isAssignment;
  }

  private switchFont(name: Token): boolean {
    const font = switched(this.groups.font, name);
    if (font) this.groups.font = font;
    return font !== undefined;
  }

  /** A macro that calls itself, by way of a test that we do not know, would never end. */
  private mayExpand(name: Token, macro: Macro): boolean {
    const { progress } = this.input;
    if (progress !== this.idle.progress) this.idle = { progress, expansions: 0 };
    if (++this.idle.expansions <= MAX_IDLE_EXPANSIONS) return true;
    this.relevance.giveUp(macro);
    this.warn(`${quote(name)} does not come to an end, and is passed over`);
    return false;
  }

  private passOver(message: string, hint?: string): void {
    this.warn(message, hint);
    this.isAfterFault = true;
  }

  private passOverPicture(beginning: Token): void {
    this.otherLanguage = PICTURE_BEGINNINGS.get(beginning);
    this.warn('a picture in another language is left out', this.hintAtOtherLanguage);
  }

  private get hintAtOtherLanguage(): string | undefined {
    return this.otherLanguage && `--from ${this.otherLanguage} reads the pictures of that package`;
  }

  private isCommand(name: Token): boolean {
    const isSwitch = switched(this.groups.font, name) !== undefined;
    return (
      isSwitch ||
      PICTURE_BEGINNINGS.has(name) ||
      LATEX_COMMANDS.has(name) ||
      this.language.names.has(name)
    );
  }

  private bearsOnPictures({ name, isInBraces }: Use): boolean {
    if (this.language.names.has(name) || FAR_REACHING.has(name)) return true;
    if (this.input.isAssignment(name)) return true;
    const isSwitch = ['\\fontsize', '\\color'].includes(name) || switched(this.groups.font, name);
    return !isInBraces && Boolean(isSwitch);
  }

  private checkEnd(): void | Promise<void> {
    const { pictureStart, context } = this;
    if (this.pages.length === 0) {
      throw (
        this.failedBeginning ??
        new FigconvertError(NO_PICTURE, {
          hint: this.hintAtOtherLanguage ?? 'of what TeX can draw, mfpic and TeXdraw are read',
        })
      );
    }
    if (!pictureStart) return;
    const message = 'this picture has no end';
    if (context.options.salvage) {
      context.report.warn(message, pictureStart);
      return this.language.salvage?.();
    }
    const hint =
      'look for a missing brace; --salvage converts what can be read of a truncated file';
    throw new FigconvertError(message, { ...pictureStart, hint });
  }
}

function pageOf(sheets: readonly Sketch[]): Page {
  for (const [above, sheet] of sheets.toReversed().entries()) {
    for (const object of drawablesIn([sheet])) object.depth += above * SHEET_DEPTH;
  }
  return { objects: sheets.flatMap(({ objects }) => objects) };
}
