import { x11Color } from '../../model/x11-colors.ts';

/**
 * The names that fig2dev's XPM has from netpbm, less those that X11 lacks or takes for another
 * colour. Digits list the shades that are named so, and 0 stands for the name alone.
 */
const NAMES = `
  AliceBlue AntiqueWhite:01234 Aquamarine:024 Azure:0234 Bisque:0234 Black BlanchedAlmond Blue:024
  BlueViolet Brown:1234 Burlywood:01234 CadetBlue:1234 Chartreuse:0234 Chocolate:0123 Coral:01234
  CornflowerBlue Cornsilk:0234 Cyan:0234 DarkGoldenrod:1234 DarkGrey DarkOliveGreen:1234
  DarkOrange:01234 DarkOrchid:1234 DarkSalmon DarkSeaGreen:1234 DarkSlateGray:1234 DeepPink:0234
  DeepSkyBlue:234 DimGray DodgerBlue:0234 Firebrick:01234 FloralWhite ForestGreen Gainsboro
  GhostWhite Gold:0234 Goldenrod:01234 Green:0234 GreenYellow Honeydew:0234 HotPink:01234
  IndianRed:1234 Ivory:0234 Khaki:01234 Lavender LavenderBlush:0234 LawnGreen LemonChiffon:0234
  LightBlue:1234 LightCyan:234 LightGoldenrod:01234 LightGrey LightPink:234 LightSalmon:0234
  LightSkyBlue:1234 LightSteelBlue:1234 LightYellow:234 LimeGreen Linen Magenta:0234 Maroon:01234
  MediumOrchid:1234 MediumPurple:1234 MediumVioletRed MidnightBlue MintCream MistyRose:0234
  Moccasin NavajoWhite:0234 Navy OldLace OliveDrab:124 Orange:1234 OrangeRed:0234 Orchid:01234
  PaleGreen:1234 PaleTurquoise:1234 PaleVioletRed:1234 PapayaWhip PeachPuff:0234 Peru Pink:01234
  Plum:01234 PowderBlue Purple:01234 Red:0234 RosyBrown:01234 RoyalBlue:01234 SaddleBrown
  Salmon:01234 SandyBrown SeaGreen:0123 Seashell:0234 Sienna:01234 SkyBlue:01234 SlateBlue:01234
  SlateGray:1234 SlateGrey Snow:0234 SpringGreen:0234 SteelBlue:01234 Tan:0124 Thistle:01234
  Tomato:0234 Turquoise:01234 VioletRed:01234 Wheat:01234 White WhiteSmoke Yellow:0234 YellowGreen
`;
const NUMBERED_GRAYS = 100;

let namesByColor: Map<string | undefined, string> | undefined;

/** Makefiles edit these with sed, so `#rrggbb` is spelled as in fig2dev: by name, or in capitals. */
export function xpmSpelling(color: string): string {
  namesByColor ??= new Map(allNames().map((name) => [x11Color(name), name]));
  return namesByColor.get(color) ?? color.toUpperCase();
}

/** Of two names for one colour, the later counts. */
function allNames(): string[] {
  const grays = Array.from({ length: NUMBERED_GRAYS }, (_, percent) => `Gray${percent}`);
  const others = NAMES.trim()
    .split(/\s+/)
    .flatMap((entry) => {
      const [name = '', shades = '0'] = entry.split(':');
      return Array.from(shades, (shade) => (shade === '0' ? name : name + shade));
    });
  return [...grays, ...others];
}
