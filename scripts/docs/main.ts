// npm run docs: rewrites the pages that are made from declarations.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../build/paths.ts';
import { generatedFiles } from './generated.ts';

for (const [name, content] of await generatedFiles()) writeFileSync(join(ROOT, name), content);
