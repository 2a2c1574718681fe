export const documentsDrivers = [] as const;
