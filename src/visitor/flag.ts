const REGIONAL_INDICATOR_A = 0x1f1e6;

/** The emoji of a region's flag. */
export const flagOf = (region: string): string =>
  region.replace(/./g, (letter) =>
    String.fromCodePoint(REGIONAL_INDICATOR_A + letter.charCodeAt(0) - 'A'.charCodeAt(0)),
  );
