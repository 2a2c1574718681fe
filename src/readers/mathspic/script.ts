import { FigconvertError, type Place, quote } from '../../diagnostics.ts';
import type { Figure } from '../../model/figure.ts';
import { BP_PER_PT } from '../../model/units.ts';
import { suggestion } from '../../suggest.ts';
import { type IncludedFile, Includes } from '../shared/includes.ts';
import type { ReadContext } from '../reader.ts';
import { intoBlocks, linesOf, type ScriptLine } from './blocks.ts';
import type { Scope } from './commands/command.ts';
import { DEFINITIONS } from './commands/definitions.ts';
import { DRAWING } from './commands/drawing.ts';
import { SETTINGS } from './commands/settings.ts';
import { SHOWING } from './commands/show.ts';
import { Cursor } from './cursor.ts';
import { Expressions } from './expression.ts';
import { ScriptMacros, withoutComment } from './macros.ts';
import { Names } from './names.ts';
import { Plotter } from './pictex/plotter.ts';
import { RawTex } from './pictex/raw-tex.ts';

const SPELLED = { ...DEFINITIONS, ...SETTINGS, ...DRAWING, ...SHOWING };
const COMMANDS = new Map(Object.entries(SPELLED).map(([name, run]) => [name.toLowerCase(), run]));
const COMMAND_NAME = /beginloop|[a-z]+/iy;
/** Any line takes as long as this many characters do. */
const LINE_OVERHEAD = 20;

/** Carries out a script, line by line. */
export class Script {
  private readonly includes: Includes;
  private readonly plotter: Plotter;
  private readonly tex: RawTex;
  private readonly names = new Names();
  private readonly macros: ScriptMacros;
  private skippedSystem = false;

  constructor(private readonly context: ReadContext) {
    this.includes = new Includes(context);
    this.plotter = new Plotter(context.budget);
    this.macros = new ScriptMacros(context.budget);
    this.tex = new RawTex(this.plotter, context.report);
  }

  async read(text: string): Promise<Figure> {
    await this.run(intoBlocks(linesOf(text, this.context.fileName, this.context.budget)));
    await this.tex.run();
    return { pages: this.plotter.pages, units: 'metric', textScale: BP_PER_PT };
  }

  private async run(lines: readonly ScriptLine[], file?: IncludedFile): Promise<void> {
    for (const line of lines) {
      this.count(line.place, line.text);
      if (this.macros.define(line.text)) continue;
      const text = this.macros.expand(withoutComment(line.text), line.place);
      // A backslash and a blank pass the rest of any line on to TeX.
      if (/^\s*\\/.test(text)) this.tex.add(text.replace(/^\s*\\(\s|$)/, ' '), line.place);
      else if (text.trim() !== '') await this.runCommand({ ...line, text }, file);
    }
  }

  private linesIn({ text, fileName }: IncludedFile): ScriptLine[] {
    return linesOf(text, fileName, this.context.budget);
  }

  private count(place: Place, text = ''): void {
    this.context.budget.spend('scriptCharacters', LINE_OVERHEAD + text.length, place);
  }

  private async runCommand({ text, place, body }: ScriptLine, file?: IncludedFile): Promise<void> {
    const cursor = new Cursor(text, place);
    const name = cursor.peek(COMMAND_NAME) ?? '';
    const key = name.toLowerCase();
    const command = COMMANDS.get(key);
    if (!command && !['beginloop', 'inputfile', 'system'].includes(key)) {
      throw unknownCommand(name, cursor);
    }
    cursor.expect(key);
    // Data that is read verbatim may go on with a command of TeX's that is still open.
    if (key === 'inputfile' && cursor.accept('*')) return this.inputVerbatim(cursor, file);

    await this.tex.run();
    const { names, plotter } = this;
    const { ruleWidth, unit } = plotter.settings;
    const read = new Expressions(cursor, names, ruleWidth / unit.x);
    const scope = { cursor, read, names, plotter, report: this.context.report };
    plotter.place = place;
    if (command) {
      cursor.usage = name + command.usage;
      await command.run(scope);
    } else if (key === 'system') this.skipSystem(cursor, place);
    else if (key === 'inputfile') await this.input(scope, file);
    else await this.repeat(body ?? [], read.number(), place, file);

    if (cursor.rest === '') return;
    this.context.report.warn(`${quote(cursor.rest)} after the command is ignored`, cursor.place);
  }

  private async repeat(lines: ScriptLine[], times: number, place: Place, file?: IncludedFile) {
    for (let round = 1; round <= times; round++) {
      this.count(place);
      await this.run(lines, file);
    }
  }

  private skipSystem(cursor: Cursor, place: Place): void {
    this.skippedSystem = true;
    const command = cursor.take(cursor.rest.length).replace(/^\(\s*"?|"?\s*\)\s*$/g, '');
    this.context.report.warn(`system() is never run: ${quote(command)}`, {
      ...place,
      hint: 'if you trust the command, run it yourself first',
    });
  }

  private async input({ cursor, read }: Scope, parent?: IncludedFile): Promise<void> {
    const { place } = cursor;
    const file = await this.openFile(cursor, parent);
    let times = 1;
    if (cursor.accept('[')) {
      times = read.number();
      cursor.expect(']');
    }
    if (file) await this.repeat(intoBlocks(this.linesIn(file)), times, place, file);
  }

  private async inputVerbatim(cursor: Cursor, parent?: IncludedFile): Promise<void> {
    const file = await this.openFile(cursor, parent);
    for (const { text, place } of file ? this.linesIn(file) : []) {
      this.count(place, text);
      this.tex.add(withoutComment(text), place);
    }
  }

  /** Undefined for a file that a `system()` command may have been meant to write. */
  private async openFile(cursor: Cursor, parent?: IncludedFile): Promise<IncludedFile | undefined> {
    const { place } = cursor;
    cursor.usage = 'inputFile(name)[times]';
    const bracketed = cursor.peek(/\([^)]+\)|\{[^}]+\}/y);
    if (!bracketed) throw cursor.unexpected("a file's name");
    const name = cursor.take(bracketed.length).slice(1, -1).trim();
    if (!this.skippedSystem) return this.includes.read(name, place, parent);

    const file = await this.includes.find(name, place, parent);
    if (!file) {
      this.context.report.warn(`cannot find the included file ${quote(name)}; skipped`, place);
    }
    return file;
  }
}

function unknownCommand(name: string, cursor: Cursor): FigconvertError {
  const texHint = 'a line of TeX starts with a backslash, or with a backslash and a blank';
  if (cursor.rest.startsWith('&')) {
    return cursor.error(`there is no macro ${quote(cursor.rest)}`, 'define it first with %def');
  }
  return cursor.error(
    `expected a mathsPIC command, found ${quote(cursor.rest)}`,
    suggestion(name, Object.keys(SPELLED)) ?? texHint,
  );
}
