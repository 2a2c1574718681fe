/** The build writes it beside the tables. */
declare module 'built:font-tables' {
  export function importTable(name: string): Promise<{ default: string }>;
}

/** By name: another name, or the characters of the upper 128 bytes, or of all 256. */
declare module 'iconv-lite/encodings/sbcs-*.js' {
  const encodings: Record<string, string | { chars: string }>;
  export default encodings;
}
