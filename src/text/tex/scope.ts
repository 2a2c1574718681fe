import { ORIGIN } from '../../geometry/point.ts';
import { isSymbolFont } from '../../model/fonts.ts';
import type { Typesetter } from '../layout.ts';
import { symbolCharacter } from '../symbol-encodings.ts';
import { gap, sideBySide, type TexBox, toWidth } from './boxes.ts';
import { SMALL_CAPS_SCALE } from './designs/sizes.ts';
import type { Input } from './input.ts';
import { checkSize } from './lengths.ts';
import type { MathEngine } from './mathjax/engine.ts';
import { facesFor, type Style } from './style.ts';
import type { Token } from './tokens.ts';
import { italicCorrection, setWords, SPACING_CONTEXT } from './words.ts';

/** A horizontal list. A fill counts only in a box of a given width, and the last two only in a paragraph. */
export type Piece =
  | { readonly kind: 'text'; text: string; readonly style: Style }
  | { readonly kind: 'box'; readonly box: TexBox }
  | { readonly kind: 'fill' }
  | { readonly kind: 'line end'; readonly style: Style }
  | { readonly kind: 'skip below'; readonly length: number };

export interface Tools {
  readonly typesetter: Typesetter;
  /** Throws until the engine has been loaded. */
  math(): MathEngine;
  /** Reads a scope's input to its end or to one of `stops`, which it gives. */
  read(scope: Scope, stops?: readonly Token[]): Token | undefined;
}

/** A command of text mode. It reads its own arguments. */
export type Command = (scope: Scope) => void;

/** A command that adds one box. */
export const boxing =
  (make: (scope: Scope) => TexBox): Command =>
  (scope) => {
    scope.addBox(make(scope));
  };

/** Symbol and Dingbats have other characters at the codes of letters. */
function asShownIn({ family }: Style, typed: string): string {
  if (!isSymbolFont(family)) return typed;
  return Array.from(typed, (one) => symbolCharacter(family, one.charCodeAt(0)) ?? one).join('');
}

const isFill = ({ kind }: Piece): boolean => kind === 'fill';

function withElasticBlanks(piece: Piece): Piece[] {
  if (piece.kind !== 'text') return isFill(piece) ? [] : [piece];
  return piece.text
    .split(/(?<= )/)
    .flatMap((text): Piece[] => [
      { ...piece, text },
      ...(text.endsWith(' ') ? [{ kind: 'fill' } as const] : []),
    ]);
}

/** Without the blanks at either end. */
export function trimmed(pieces: readonly Piece[]): Piece[] {
  return pieces.flatMap((piece, index): Piece[] => {
    if (piece.kind !== 'text') return [piece];
    const start = index === 0 ? piece.text.replace(/^ +/, '') : piece.text;
    const text = index === pieces.length - 1 ? withoutLastBlank(start) : start;
    return text === '' ? [] : [{ ...piece, text }];
  });
}

const withoutLastBlank = (text: string): string => text.replace(/ $/, '');

/** A group in text mode: what is left to read, the style in force, and the list that it adds to. */
export class Scope {
  constructor(
    readonly input: Input,
    public style: Style,
    readonly tools: Tools,
    readonly pieces: Piece[] = [],
  ) {}

  restyle(change: Partial<Style>): void {
    this.style = { ...this.style, ...change };
  }

  addText(typed: string, change?: Partial<Style>): void {
    const style = this.styleWith(change);
    const text = asShownIn(style, typed);
    const last = this.pieces.at(-1);
    if (last?.kind === 'text' && last.style === style) last.text += text;
    else this.pieces.push({ kind: 'text', text, style });
  }

  dropLastBlank(): void {
    const last = this.pieces.at(-1);
    if (last?.kind === 'text') last.text = withoutLastBlank(last.text);
  }

  addBox(box: TexBox): void {
    checkSize(box);
    this.pieces.push({ kind: 'box', box });
  }

  /** Adds tokens to this list, in a group of their own. */
  addGroup(tokens: readonly Token[], change?: Partial<Style>): void {
    this.tools.read(this.within(tokens, change, this.pieces));
  }

  /** Makes room for the overhang of the last letter. With `pastBlank`, a blank may have followed it. */
  correctItalic(pastBlank = false): void {
    const last = this.pieces.at(-1);
    if (last?.kind !== 'text') return;
    const text = pastBlank ? withoutLastBlank(last.text) : last.text;
    const overhang = italicCorrection(text, last.style, this.tools.typesetter);
    if (overhang !== 0) this.addBox(gap(overhang * last.style.size));
  }

  listOf(tokens: readonly Token[], change?: Partial<Style>): Piece[] {
    return this.within(tokens, change).listUntil([]).pieces;
  }

  /** Reads on, in a group and a list of their own, to one of `stops`. `style` is the last in force. */
  listUntil(stops: readonly Token[], change?: Partial<Style>) {
    const inner = new Scope(this.input, this.styleWith(change), this.tools);
    const stop = this.tools.read(inner, stops);
    return { pieces: inner.pieces, style: inner.style, stop };
  }

  /** A scope for reading these tokens bit by bit. */
  within(tokens: readonly Token[], change?: Partial<Style>, pieces?: Piece[]): Scope {
    return new Scope(this.input.inner(tokens), this.styleWith(change), this.tools, pieces);
  }

  boxOf(tokens: readonly Token[], change?: Partial<Style>): TexBox {
    return this.pack(this.listOf(tokens, change));
  }

  /** The next argument as a box. */
  argumentBox(change?: Partial<Style>): TexBox {
    return this.boxOf(this.input.argument(), change);
  }

  pack(pieces: readonly Piece[]): TexBox {
    const boxes: TexBox[] = [];
    let before = '';
    for (const piece of pieces) {
      if (piece.kind === 'text') {
        boxes.push(...this.wordBoxes(piece.text, piece.style, before));
        before = (before + piece.text).slice(-SPACING_CONTEXT);
      } else if (piece.kind === 'box') {
        boxes.push(piece.box);
        if (piece.box.items.length > 0) before = '';
      }
    }
    return sideBySide(boxes);
  }

  /** Fills take up the spare width. Without any, `side` is LaTeX's letter, and `s` stretches the blanks. */
  packTo(pieces: readonly Piece[], width: number, side: string): TexBox {
    const natural = this.pack(pieces);
    const hasFill = pieces.some(isFill) && natural.width < width;
    if (!hasFill && side !== 's') return toWidth(natural, width, side);

    const elastic = hasFill ? pieces : pieces.flatMap(withElasticBlanks);
    const share = (width - natural.width) / elastic.filter(isFill).length;
    const fill: Piece = { kind: 'box', box: gap(share) };
    return { ...this.pack(elastic.map((piece) => (isFill(piece) ? fill : piece))), width };
  }

  private styleWith(change: Partial<Style> | undefined): Style {
    return change ? { ...this.style, ...change } : this.style;
  }

  private wordBoxes(text: string, style: Style, before: string): TexBox[] {
    if (!style.smallCaps) return [this.wordBox(text, style, before)];
    const small: Style = {
      ...style,
      size: style.size * SMALL_CAPS_SCALE,
      smallCaps: 'small letters',
    };
    return Array.from(text.matchAll(/(\p{Ll}+)|\P{Ll}+/gu), ([run, lower]) =>
      lower ? this.wordBox(lower.toUpperCase(), small) : this.wordBox(run, style),
    );
  }

  private wordBox(text: string, style: Style, before?: string): TexBox {
    const { font } = facesFor(style);
    const { size, color } = style;
    const { content, line, width, height, depth } = setWords(
      text,
      style,
      this.tools.typesetter,
      before,
    );
    return {
      width: width * size,
      height: height * size,
      depth: depth * size,
      items: line.ink
        ? [{ kind: 'words', content, font, line, size, color, position: ORIGIN, angle: 0 }]
        : [],
    };
  }
}
