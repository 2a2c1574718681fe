/** As a signed integer, so that the hash never becomes a float. */
const FNV_OFFSET = 0x811c9dc5 | 0;
const FNV_PRIME = 0x01000193;

/** A short name that depends only on the content (FNV-1a). Loading node:crypto would cost more. */
export function fingerprint(content: string | Uint8Array): string {
  return fingerprintOfParts([content]);
}

/** The same as that of the parts joined. */
export function fingerprintOfParts(parts: Iterable<string | Uint8Array>): string {
  let hash = FNV_OFFSET;
  for (const part of parts) {
    hash = typeof part === 'string' ? mixText(hash, part) : mixBytes(hash, part);
  }
  return (hash >>> 0).toString(36);
}

// One loop for both types would run several times slower.

function mixText(hash: number, text: string): number {
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), FNV_PRIME);
  return hash;
}

function mixBytes(hash: number, bytes: Uint8Array): number {
  for (let at = 0; at < bytes.length; at++) hash = Math.imul(hash ^ (bytes[at] ?? 0), FNV_PRIME);
  return hash;
}
