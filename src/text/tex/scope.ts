import { ORIGIN } from '../../geometry/point.ts';
import { EM } from '../face.ts';
import type { Typesetter } from '../layout.ts';
import { gap, sideBySide, type TexBox, toWidth } from './boxes.ts';
import type { Input } from './input.ts';
import { checkSize } from './lengths.ts';
import type { MathEngine } from './mathjax/engine.ts';
import { facesFor, type Style } from './style.ts';
import type { Token } from './tokens.ts';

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

/** Small capitals are capitals of this share of the size. */
const SMALL_CAPS_SCALE = 0.8;

/** In glyph units. */
const ITALIC_CLEARANCE = 40;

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

  addText(text: string, change?: Partial<Style>): void {
    const style = this.styleWith(change);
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

  /** Makes room for the overhang of a slanted last letter. */
  correctItalic(): void {
    const last = this.pieces.at(-1);
    if (last?.kind !== 'text' || !last.style.italic) return;
    const { faces } = facesFor(last.style);
    const { ink, advance } = this.tools.typesetter.setLine(last.text, ...faces);
    const overhang = ink ? ink.maxX - advance + ITALIC_CLEARANCE : 0;
    if (overhang > 0) this.addBox(gap((overhang * last.style.size) / EM));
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
    return sideBySide(
      pieces.flatMap((piece) => {
        if (piece.kind === 'text') return this.wordBoxes(piece.text, piece.style);
        return piece.kind === 'box' ? [piece.box] : [];
      }),
    );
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
