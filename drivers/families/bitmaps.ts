export const bitmapsDrivers = [] as const;
