// A child process of pool.ts: answers each task with the results for its drawing.

import fs from 'node:fs';
import { renderPage, type Language } from './consumers.ts';
import { judge, type Renderer } from './judge.ts';
import { renderReference } from './reference.ts';
import { savePicture, type Result } from './results.ts';
import { inScratch } from './scratch.ts';

export interface Task {
  readonly drawing: string;
  readonly languages: readonly Language[];
  /** The converter under test. */
  readonly command: readonly string[];
  /** The program that draws the references. */
  readonly fig2dev: string;
  readonly out: string;
}

async function perform({ drawing, languages, command, fig2dev, out }: Task): Promise<Result[]> {
  const source = fs.readFileSync(drawing, 'latin1');
  const renderer: Renderer = {
    reference: (pass) => renderReference(fig2dev, drawing, pass),
    candidate: (pass, language, dpi) =>
      inScratch(drawing, pass.source, (folder) => renderPage(language, { folder, command, dpi })),
  };

  const results: Result[] = [];
  for await (const [language, { picture, ...verdict }] of judge(source, languages, renderer)) {
    const result = { drawing, language, ...verdict };
    if (picture) savePicture(out, result, picture);
    results.push(result);
  }
  return results;
}

// An unexpected error ends this process, and the pool reports that.
process.on('message', (task: Task) => {
  void perform(task).then((results) => process.send?.(results));
});
