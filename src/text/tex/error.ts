/** A label cannot be typeset. The message is a clause. */
export class LabelError extends Error {
  override readonly name = 'LabelError';

  constructor(
    message: string,
    /** With its backslash, where the fault is a macro that nobody has defined. */
    readonly unknownMacro?: string,
  ) {
    super(message);
  }
}

/** A fault that LaTeX would stop at too, whatever the document defines. */
export class LabelSyntaxError extends LabelError {}

export const unknownMacro = (name: string): LabelError =>
  new LabelError(`unknown macro ${name}`, name);
