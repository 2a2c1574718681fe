import { ORIGIN } from '../../geometry/point.ts';
import { EM } from '../face.ts';
import type { Typesetter } from '../layout.ts';
import { gap, sideBySide, type TexBox } from './boxes.ts';
import type { Input } from './input.ts';
import { checkSize } from './lengths.ts';
import type { MathEngine } from './math-layout.ts';
import { facesFor, type Style } from './style.ts';
import type { Token } from './tokens.ts';

/** A horizontal list. The ends of lines and of cells count only within a stack, table or paragraph. */
export type Piece =
  | { readonly kind: 'text'; text: string; readonly style: Style }
  | { readonly kind: 'box'; readonly box: TexBox }
  | { readonly kind: 'line end'; readonly style: Style }
  | { readonly kind: 'cell end' };

export interface Tools {
  readonly typesetter: Typesetter;
  /** Throws until the engine has been loaded. */
  math(): MathEngine;
  /** Reads a scope's input to its end. */
  read(scope: Scope): void;
}

/** A command of text mode. It reads its own arguments. */
export type Command = (scope: Scope) => void;

/** Small capitals are capitals of this share of the size. */
const SMALL_CAPS_SCALE = 0.8;

/** In glyph units. */
const ITALIC_CLEARANCE = 40;

/** A group in text mode: what is left to read, the style in force, and the list that it adds to. */
export class Scope {
  readonly input: Input;
  readonly tools: Tools;
  readonly pieces: Piece[];
  style: Style;

  constructor(input: Input, style: Style, tools: Tools, pieces: Piece[] = []) {
    this.input = input;
    this.style = style;
    this.tools = tools;
    this.pieces = pieces;
  }

  restyle(change: Partial<Style>): void {
    this.style = { ...this.style, ...change };
  }

  addText(text: string): void {
    const last = this.pieces.at(-1);
    if (last?.kind === 'text' && last.style === this.style) last.text += text;
    else this.pieces.push({ kind: 'text', text, style: this.style });
  }

  addBox(box: TexBox): void {
    checkSize(box);
    this.pieces.push({ kind: 'box', box });
  }

  /** Adds tokens to this list, in a group of their own. */
  addGroup(tokens: readonly Token[], change?: Partial<Style>): void {
    this.readInto(this.pieces, tokens, change);
  }

  /** Makes room for the overhang of a slanted last letter, as LaTeX does before upright text. */
  correctItalic(): void {
    const last = this.pieces.at(-1);
    if (last?.kind !== 'text' || !last.style.italic || this.style.italic) return;
    if ([',', '.'].includes(this.input.peek() ?? '')) return;
    const { ink, advance } = this.tools.typesetter.setLine(
      last.text,
      ...facesFor(last.style).faces,
    );
    const overhang = ink ? ink.maxX - advance + ITALIC_CLEARANCE : 0;
    if (overhang > 0) this.addBox(gap((overhang * last.style.size) / EM));
  }

  listOf(tokens: readonly Token[], change?: Partial<Style>): Piece[] {
    return this.readInto([], tokens, change);
  }

  boxOf(tokens: readonly Token[], change?: Partial<Style>): TexBox {
    return this.pack(this.listOf(tokens, change));
  }

  /** The next argument as a box. */
  argumentBox(change?: Partial<Style>): TexBox {
    return this.boxOf(this.input.argument(), change);
  }

  pack(pieces: readonly Piece[]): TexBox {
    return sideBySide(
      pieces.flatMap((piece) => {
        if (piece.kind === 'text') return this.wordBoxes(piece.text, piece.style);
        return piece.kind === 'box' ? [piece.box] : [];
      }),
    );
  }

  private readInto(pieces: Piece[], tokens: readonly Token[], change?: Partial<Style>): Piece[] {
    const style = change ? { ...this.style, ...change } : this.style;
    this.tools.read(new Scope(this.input.inner(tokens), style, this.tools, pieces));
    return pieces;
  }

  private wordBoxes(text: string, style: Style): TexBox[] {
    if (!style.smallCaps) return [this.wordBox(text, style)];
    const small = { ...style, size: style.size * SMALL_CAPS_SCALE };
    return Array.from(text.matchAll(/(\p{Ll}+)|\P{Ll}+/gu), ([run, lower]) =>
      lower ? this.wordBox(lower.toUpperCase(), small) : this.wordBox(run, style),
    );
  }

  private wordBox(text: string, style: Style): TexBox {
    const { font, faces } = facesFor(style);
    const { size, color } = style;
    const content = text.normalize('NFC');
    const line = this.tools.typesetter.setLine(content, ...faces);
    const { minY = 0, maxY = 0 } = line.ink ?? {};
    return {
      width: (line.advance * size) / EM,
      height: (Math.max(maxY, 0) * size) / EM,
      depth: (Math.max(-minY, 0) * size) / EM,
      items: line.ink
        ? [{ kind: 'words', content, font, line, size, color, position: ORIGIN, angle: 0 }]
        : [],
    };
  }
}
