const FNV_OFFSET = 0x811c9dc5;
const FNV_PRIME = 0x01000193;

/** A short name that depends only on the content (FNV-1a). Loading node:crypto would cost more. */
export function fingerprint(content: string | Uint8Array): string {
  let hash = FNV_OFFSET;
  for (let index = 0; index < content.length; index++) {
    const unit = typeof content === 'string' ? content.charCodeAt(index) : (content[index] ?? 0);
    hash = Math.imul(hash ^ unit, FNV_PRIME);
  }
  return (hash >>> 0).toString(36);
}
