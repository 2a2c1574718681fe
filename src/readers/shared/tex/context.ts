// What a document offers to the commands that are carried out in it.

import type { Budget } from '../../../budget.ts';
import type { Place } from '../../../diagnostics.ts';
import type { Token } from '../../../text/tex/tokens.ts';
import type { IncludedFile } from '../includes.ts';
import type { Sketch } from '../sketch.ts';
import type { DocumentInput } from './document-input.ts';
import type { Font } from './fonts.ts';
import type { Groups } from './groups.ts';
import type { Label } from './labels.ts';

/** Labels lie over all lines. */
export const DEPTH = { lines: 50, labels: 40 } as const;

/** The name of the group that a picture is. No environment can have it. */
export const PICTURE_GROUP = 'a picture';

/** The error of a document without any, by which a batch knows to pass it over. */
export const NO_PICTURE = 'found no picture in this document';

/** Reads its own arguments. A TexError that it throws is a warning, and the next command follows. */
export type Command = () => void | Promise<void>;

export interface TexContext {
  readonly input: DocumentInput;
  readonly groups: Groups;
  readonly budget: Budget;
  /** Of the command that is being carried out. */
  readonly place: Place;
  readonly isInPicture: boolean;
  /** Plain TeX's, for the whole document. */
  magnification: number;
  warn(message: string, hint?: string): void;
  /** In the font that is in force, unless another is given. */
  label(tokens: readonly Token[], font?: Font): Promise<Label>;
  /** With the document's macros written out. */
  writtenOut(tokens: readonly Token[]): Token[];
  /** Reads a file through the host. Gives undefined if there is none. */
  findFile(name: string): Promise<IncludedFile | undefined>;
  /** Begins a group, and a page. The sketch is in bp, with y upwards. */
  beginPicture(): Sketch;
  endPicture(): void;
}

/** A package that draws pictures, at work in one document. */
export interface PictureLanguage {
  /** Its definitions, which are read before the document. */
  readonly prelude: string;
  /** Every command, for suggestions and for telling the document's macros that draw from those that do not. */
  readonly names: ReadonlySet<Token>;
  /** What a token does just now. Outside a picture, only settings and its beginning do anything. */
  commandFor(token: Token): Command | undefined;
  /** Is told that a command in a picture is unknown. */
  passedOver?(): void;
  /** Draws what it has held back of a picture that the document leaves open. */
  salvage?(): void | Promise<void>;
}

/** Makes a language for one document. */
export type LanguageMaker = (document: TexContext) => PictureLanguage;
