export const graphicsDrivers = [] as const;
