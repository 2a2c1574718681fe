export const latexDrivers = [] as const;
