// Leads each import of a TypeScript file to the module that `compile.js` has made for it.

const ROOT = new URL('../../../', import.meta.url).href;

/** Like the sources that look for fonts or the command, the bundle lies two folders below the root. */
export const BUNDLE = new URL('dist/.cache/sources.cjs', ROOT);

export const standInFor = (source) => new URL(`${source.href.slice(ROOT.length)}.mjs`, BUNDLE);

export async function resolve(specifier, context, nextResolve) {
  const resolved = await nextResolve(specifier, context);
  if (!resolved.url.endsWith('.ts')) return resolved;
  return { url: standInFor(new URL(resolved.url)).href, format: 'module' };
}
