/** No local number is shorter, so fewer digits are a code, an ending or an extension. */
export const SHORTEST_LOCAL = 5;
export const LONGEST_LOCAL = 9;
/** A few small regions have whole numbers of this length. */
export const SHORTEST_NATIONAL = 4;
export const LONGEST_AREA_CODE = 5;
export const LONGEST_COUNTRY_CODE = 3;
/** The most digits that a number can be dialled with, prefixes included. */
export const LONGEST_DIALLED = 21;
