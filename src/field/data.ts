/** What a field needs from outside, beyond its options. Each part comes with the entry points that need it. */
import type { Plan, PlanOptions } from '../core/plans/plan.js';

export type Status = 'ready' | 'loading' | 'failed';

/** The regions of each calling code, the main one first. */
export type RegionsByCode = Readonly<Record<string, readonly string[]>>;

/** Fetches what a field lacks. Asking starts a load, and `data arrived` tells when it is over. */
export interface Fetcher {
  /** The countries that it can fetch. */
  regions: RegionsByCode;
  /** Whether this country's data is there. Asking this starts no load. */
  has(country: string): boolean;
  /** The data of `country` and `countries`. It fetches the messages of `locale` too. */
  fetchFor(options: PlanOptions): Status;
  /** The data of these calling codes. */
  fetchCodes(codes: string[]): Status;
}

/** The countries that one picker lists. */
export interface ListedCountries {
  /** The calling code of each, by region. */
  codes: ReadonlyMap<string, string>;
  /** Whether there is such a region, listed or not. */
  knows(region: string): boolean;
  /** The country of all the entries, if each has a plus and they agree. An entry may be unfinished. */
  sharedBy(entries: string[], preferred: string): string | undefined;
}

/** The countries that a browser points to. */
export interface Guess {
  ofZone: string | undefined;
  /** The other countries that the time zone serves. */
  sharingZone: string[];
  /** That of its first language, and whether that is English, which people choose everywhere. */
  ofLanguage: string | undefined;
  isEnglish: boolean;
}

export interface Visitors {
  guess(): Guess;
  /** Without `fetchable`, it lists the countries that are loaded. */
  listCountries(
    isAllowed: (region: string) => boolean,
    fetchable: RegionsByCode | undefined,
  ): ListedCountries;
}

/** It is another object after anything has been loaded. */
export interface Data {
  fetcher?: Fetcher;
  visitors?: Visitors;
}

/** The result, and the calling codes whose data could have changed it but is not loaded. */
export function withMissingCodes<Result>(plan: Plan, compute: () => Result): [Result, string[]] {
  return plan.watchMissingCodes?.(compute) ?? [compute(), []];
}
