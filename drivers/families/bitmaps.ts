import { gif, jpeg, pcx, png, ppm, tiff, xbm, xpm } from '../bitmap/index.ts';

export const bitmapsDrivers = [png, jpeg, gif, tiff, ppm, pcx, xbm, xpm] as const;
