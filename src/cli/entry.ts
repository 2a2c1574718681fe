// What the command's bundle offers to the two files that launch it.

export { main } from './main.ts';

export async function serve(): Promise<void> {
  const worker = await import('./workers/serve.ts');
  await worker.serve();
}
