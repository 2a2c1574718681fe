import type { Raster, Size } from './raster.ts';

export type BitmapFormat = 'png' | 'jpeg' | 'gif' | 'tiff' | 'pnm' | 'pcx' | 'xpm' | 'xbm';
export type VectorFormat = 'eps' | 'pdf';
export type ImageFormat = BitmapFormat | VectorFormat;

export interface BitmapImage extends Size {
  kind: 'bitmap';
  format: BitmapFormat;
  /** The file, after gunzip. A PNG or a JPEG has lost the metadata that only some viewers obey. */
  bytes: Uint8Array;
  /** A link to the file itself would not do: it is packed, or its pixels needed correcting. */
  wasConverted: boolean;
  /** The file's EXIF data asks for a turn. As in xfig, the pixels are shown as they are stored. */
  ignoresTurn?: boolean;
  /**
   * Every call gives the same raster, so do not change it. Only a JPEG with damage inside a scan
   * can still be rejected here, with an ImageError.
   */
  pixels(): Promise<Raster>;
}

export interface VectorImage {
  kind: 'vector';
  format: VectorFormat;
  /** The file, after gunzip; of an EPS with a binary preview, the PostScript section only. */
  bytes: Uint8Array;
  wasConverted: boolean;
  /** Absent for PDF, and for an EPS that states no box with an area. */
  box?: BoundingBox;
}

export type Image = BitmapImage | VectorImage;

/** In PostScript points, y upwards. */
export interface BoundingBox {
  left: number;
  bottom: number;
  right: number;
  top: number;
}
