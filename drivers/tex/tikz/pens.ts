// TikZ's words for a pen, which the plain and the editable picture share.

export const CAPS = { butt: '', round: 'line cap=round', square: 'line cap=rect' } as const;
export const JOINS = { miter: '', round: 'line join=round', bevel: 'line join=bevel' } as const;

/** The lengths are on and off in turn. */
export function dashPattern(lengths: readonly number[], spell: (length: number) => string): string {
  const steps = lengths.map(
    (length, index) => `${index % 2 === 0 ? 'on' : 'off'} ${spell(length)}`,
  );
  return `dash pattern=${steps.join(' ')}`;
}
