/** Without a type, it gets one that no browser shows, and to which none adds a suffix. */
export function fileOf(
  parts: readonly Uint8Array[],
  name: string,
  type = 'application/octet-stream',
): File {
  // None of our bytes lie in shared memory, which is all that the type rules out.
  return new File(parts as Uint8Array<ArrayBuffer>[], name, { type });
}
