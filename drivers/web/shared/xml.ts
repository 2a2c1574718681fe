import { commentLines } from '../../shared/comments.ts';

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

export function escapeXml(text: string): string {
  return text.replace(/[&<>"]/g, (character) => ENTITIES[character] ?? character);
}

/** XML forbids two hyphens in a row within a comment. */
export function xmlComments(comments: readonly string[] | undefined): string[] {
  return commentLines(comments).map((line) => `<!-- ${line.replace(/-(?=-)/g, '- ')} -->`);
}
