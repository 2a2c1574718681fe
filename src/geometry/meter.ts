/** Is told of each share of some work before it is done, and may stop it by throwing. */
export type Meter = (amount: number) => void;

/** For work that is known to be small. */
export const UNMETERED: Meter = () => undefined;
