/** A label cannot be typeset, or a command of a document be carried out. The message is a clause. */
export class TexError extends Error {
  override readonly name = 'TexError';

  constructor(
    message: string,
    /** With its backslash, where the fault is a macro that nobody has defined. */
    readonly unknownMacro?: string,
  ) {
    super(message);
  }
}

/** A fault that LaTeX would stop at too, whatever the document defines. */
export class TexSyntaxError extends TexError {}

export const unknownMacro = (name: string): TexError => new TexError(`unknown macro ${name}`, name);
