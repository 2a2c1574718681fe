import { buildBundles } from './bundles.ts';
import { buildFontTables } from './fonts.ts';
import { buildWeb } from './web.ts';

await buildFontTables();
await buildWeb();
await buildBundles();
