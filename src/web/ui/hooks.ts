import { useEffect, useMemo, useRef } from 'preact/hooks';

/** The value, or while it is undefined the last that it had. A slip in the source then hides nothing. */
export function useLastKnown<T>(value: T | undefined): T | undefined {
  const last = useRef(value);
  return (last.current = value ?? last.current);
}

export function useObjectUrl(blob: Blob): string {
  const url = useMemo(() => URL.createObjectURL(blob), [blob]);
  useEffect(() => () => URL.revokeObjectURL(url), [url]);
  return url;
}
