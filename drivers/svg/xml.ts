import { commentLines } from '../comments.ts';

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

export function escapeXml(text: string): string {
  return text.replace(/[&<>"]/g, (character) => ENTITIES[character] ?? character);
}

/** Empty for an undefined value. The value must need no escaping. */
export function attribute(name: string, value: string | undefined): string {
  return value === undefined ? '' : ` ${name}="${value}"`;
}

/** XML forbids two hyphens in a row within a comment. */
export function xmlComments(comments: readonly string[] | undefined): string[] {
  return commentLines(comments).map((line) => `<!-- ${line.replace(/-(?=-)/g, '- ')} -->`);
}
