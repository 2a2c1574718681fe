/** Hands out each name once. No number is tried twice. */
export class UniqueNames {
  private readonly taken = new Set<string>();
  private readonly lastNumbers = new Map<string, number>();

  constructor(private readonly separator: string) {}

  /** The name, or else the name with a number from 2: `wheel`, `wheel-2`, `wheel-3`. */
  take(name: string): string {
    if (this.taken.has(name)) return this.numbered(name + this.separator, 2);
    this.taken.add(name);
    return name;
  }

  numbered(stem: string, first = 1): string {
    let number = this.lastNumbers.get(stem) ?? first;
    while (this.taken.has(`${stem}${number}`)) number++;
    this.lastNumbers.set(stem, number);
    return this.take(`${stem}${number}`);
  }
}
