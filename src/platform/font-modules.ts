// A font table is stored as a module of one string. Any bundler takes that, and Node only reads it.

/** Both this file and the bundles for Node lie two folders below the package's root. */
export const FONT_FOLDER = `${import.meta.dirname}/../../dist/web/fonts`;

const [HEAD, TAIL] = ['export default ', ';\n'];

export const asModule = (table: string): string => HEAD + JSON.stringify(table) + TAIL;

export const tableIn = (module: string): string =>
  JSON.parse(module.slice(HEAD.length, -TAIL.length)) as string;
