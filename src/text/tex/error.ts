/** A label cannot be typeset. The message is a clause. */
export class LabelError extends Error {
  override readonly name = 'LabelError';
  /** With its backslash, where the fault is a macro that nobody has defined. */
  readonly unknownMacro: string | undefined;

  constructor(message: string, unknownMacro?: string) {
    super(message);
    this.unknownMacro = unknownMacro;
  }
}

/** A fault that LaTeX would stop at too, whatever the document defines. */
export class LabelSyntaxError extends LabelError {}

export const unknownMacro = (name: string): LabelError =>
  new LabelError(`unknown macro ${name}`, name);
