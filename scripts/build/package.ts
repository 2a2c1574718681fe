// What a package needs beyond the command and the library.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as library from '../../src/index.ts';
import { manualPage } from '../docs/manual-page.ts';
import { writeLicences } from './licences.ts';
import { DIST } from './paths.ts';
import { buildTypes } from './types.ts';

// `import` and `require` share one copy of the library, so that `instanceof` holds across them.
const names = Object.keys(library).join(', ');
writeFileSync(join(DIST, 'index.mjs'), `export { ${names} } from './lib/index.js';\n`);
writeFileSync(join(DIST, 'index.d.mts'), "export * from './types/src/index.js';\n");
writeFileSync(join(DIST, 'figconvert.1'), manualPage());
writeLicences();
buildTypes();
