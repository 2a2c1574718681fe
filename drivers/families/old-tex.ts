export const oldTexDrivers = [] as const;
