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
  for (let index = 0; index < text.length; index++) hash = mix(hash, text.charCodeAt(index));
  return hash;
}

function mixBytes(hash: number, bytes: Uint8Array): number {
  for (let index = 0; index < bytes.length; index++) hash = mix(hash, bytes[index] ?? 0);
  return hash;
}

const mix = (hash: number, unit: number): number => Math.imul(hash ^ unit, FNV_PRIME);
