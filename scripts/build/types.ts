import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import ts from 'typescript';
import projectFile from '../../tsconfig.json' with { type: 'json' };
import { DIST, ROOT } from './paths.ts';

const TYPES = join(DIST, 'types');

/** Writes the declarations that the public API's types lead to, and no others. */
export function buildTypes(): void {
  const { options } = ts.convertCompilerOptionsFromJson(projectFile.compilerOptions, ROOT);
  const program = ts.createProgram([join(ROOT, 'src', 'index.ts')], {
    ...options,
    noEmit: false,
    incremental: false,
    declaration: true,
    emitDeclarationOnly: true,
    rootDir: ROOT,
    outDir: TYPES,
  });
  rmSync(TYPES, { recursive: true, force: true });

  // A Set's iterator also visits what is added on the way.
  const needed = new Set([join(ROOT, 'src', 'index.ts')]);
  for (const source of needed) {
    const { diagnostics } = program.emit(program.getSourceFile(source), (file, text) => {
      mkdirSync(dirname(file), { recursive: true });
      // Compilers before TypeScript 5 cannot follow a path that ends in .ts.
      writeFileSync(file, text.replace(/(['"]\.\.?\/[^'"]*)\.ts(?=['"])/g, '$1.js'));
      for (const { fileName } of ts.preProcessFile(text).importedFiles) {
        if (fileName.startsWith('.')) needed.add(resolve(dirname(source), fileName));
      }
    });
    const [fault] = diagnostics;
    if (fault) throw new Error(ts.flattenDiagnosticMessageText(fault.messageText, '\n'));
  }
}
