/** The caller's window on the world. Without one, nothing is read and nothing is run. */
export interface Host {
  /**
   * Gives a picture, an included file or a file that an option names, or undefined if there is none.
   * A relative path starts from the drawing's folder.
   */
  readFile?(path: string): Uint8Array | undefined | Promise<Uint8Array | undefined>;

  /**
   * Runs Ghostscript with these arguments and `input` as its standard input, and gives its standard
   * output. Gives undefined if Ghostscript is not installed, and rejects if it fails.
   */
  ghostscript?(args: string[], input: Uint8Array): Promise<Uint8Array | undefined>;
}
