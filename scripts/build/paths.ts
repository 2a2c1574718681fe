import { join } from 'node:path';

export const ROOT = join(import.meta.dirname, '..', '..');
export const DIST = join(ROOT, 'dist');
/** The page, with the library for browsers, and the font tables that Node reads too. */
export const WEB = join(DIST, 'web');
