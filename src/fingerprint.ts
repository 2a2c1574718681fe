/** As a signed integer, so that the hash never becomes a float. */
const FNV_OFFSET = 0x811c9dc5 | 0;
const FNV_PRIME = 0x01000193;

/** A short name that depends only on the content (FNV-1a). Loading node:crypto would cost more. */
export function fingerprint(content: string | Uint8Array): string {
  const hash = typeof content === 'string' ? hashOfText(content) : hashOfBytes(content);
  return (hash >>> 0).toString(36);
}

// One loop for both types would run several times slower.

function hashOfText(text: string): number {
  let hash = FNV_OFFSET;
  for (let index = 0; index < text.length; index++) hash = mix(hash, text.charCodeAt(index));
  return hash;
}

function hashOfBytes(bytes: Uint8Array): number {
  let hash = FNV_OFFSET;
  for (let index = 0; index < bytes.length; index++) hash = mix(hash, bytes[index] ?? 0);
  return hash;
}

const mix = (hash: number, unit: number): number => Math.imul(hash ^ unit, FNV_PRIME);
