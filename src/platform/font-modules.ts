// A font table is stored as a module of one string. Any bundler takes that, and Node only reads it.

const [HEAD, TAIL] = ['export default ', ';\n'];

export const asModule = (table: string): string => HEAD + JSON.stringify(table) + TAIL;

export const tableIn = (module: string): string =>
  JSON.parse(module.slice(HEAD.length, -TAIL.length)) as string;
