import { buildBundles } from './bundles.ts';
import { buildFontTables } from './fonts.ts';

await buildFontTables();
await buildBundles();
