import type { Spelling } from '../core/stored.js';
import type { Fault } from './faults.js';

/**
 * Where the text in the box comes from.
 *
 * | Source    | The box shows                                  | Entered by                |
 * | --------- | ---------------------------------------------- | ------------------------- |
 * | `default` | the `text` attribute, else `value`, formatted  | the start, a reset        |
 * | `written` | stored text, formatted anew if options change  | a write to `value`        |
 * | `given`   | text, exactly as it came                       | a write to `text`, Back   |
 * | `edited`  | text, exactly as the person has left it        | a key, a paste, a pick    |
 */
export type Source = 'default' | 'written' | 'given' | 'edited';

/**
 * Which faults show. While `untouched`, none do, even on leaving. While `editing`, those on show
 * stay until they are mended, and no new one comes. Once `finished`, all do.
 */
export type Stage = 'untouched' | 'editing' | 'finished';

/** The country of a calling code, and all the digits that the text had with it. */
export interface TypedCode {
  country: string;
  digits: string;
}

/** All that a field remembers. Only `step` makes a new one. */
export interface State {
  readonly text: string;
  readonly source: Source;
  /** The stored text that the box shows. There is none while the text is verbatim. */
  readonly stored: string | undefined;
  /** The stored text that it showed last. */
  readonly lastStored: string | undefined;
  /** While a script's text is untouched: what it lies over. Without `stored`, that is the default. */
  readonly covered: { stored: string | undefined } | undefined;
  /** How it spelled stored and suggested numbers. An entry that is still spelled so is still that number. */
  readonly spellings: Spelling[] | undefined;

  /** The country that the person or a script has chosen. */
  readonly choice: { country: string; isPicked: boolean } | undefined;
  /** The person has picked since the last edit, which outranks a calling code in the text. */
  readonly isPickLatest: boolean;
  /** Under `max-count="1"`: the code that the person has typed. It is still the choice once erased, until the text is replaced. */
  readonly code: TypedCode | undefined;
  /** The last edit only took text away. What is left of a code chooses no country. */
  readonly wasErasure: boolean;
  /** The country that the picker was on, codes aside. A guess that comes late does not change it under typed text. */
  readonly countryOnShow: string | undefined;

  /** What the form submits. There is none while the text has to be judged anew. */
  readonly value: string | undefined;
  /** Why the form may not submit it. */
  readonly faults: Fault[];
  /** The message of the page's `setCustomValidity`. */
  readonly customMessage: string;
  /** The host is disabled, by itself or by a fieldset. */
  readonly isDisabled: boolean;
  readonly willValidate: boolean;

  readonly stage: Stage;
  readonly shownFaults: Fault[];
  /** The last edit was one key, and the person has not paused since. */
  readonly isMidNumber: boolean;
  readonly isSubmitWaiting: boolean;

  /** The value that the page last had a chance to read. If `value` differs, the page must be told. */
  readonly told: string | undefined;
  /** Whether the page has had an event for this text, or the script that gave it is still running. */
  readonly announcement: 'none' | 'setting up' | 'made';
}

export const INITIAL: State = {
  text: '',
  source: 'default',
  stored: undefined,
  lastStored: undefined,
  covered: undefined,
  spellings: undefined,
  choice: undefined,
  isPickLatest: false,
  code: undefined,
  wasErasure: false,
  countryOnShow: undefined,
  value: undefined,
  faults: [],
  customMessage: '',
  isDisabled: false,
  willValidate: true,
  stage: 'untouched',
  shownFaults: [],
  isMidNumber: false,
  isSubmitWaiting: false,
  told: undefined,
  announcement: 'none',
};

export const isVerbatim = ({ source }: State): boolean => source === 'given' || source === 'edited';

/** Whether the person has edited the text, and has neither left it nor tried to submit. */
export const isTyping = ({ source, stage }: State): boolean =>
  source === 'edited' && stage === 'editing';

/** Whether the person is typing, and has not paused since their last key. */
export const isBetweenKeys = (state: State): boolean => state.isMidNumber && isTyping(state);

/** An entry with words that is longer than this holds up a key, if its meanings are worked out. */
export const LONGEST_IN_HURRY = 2000;

/** Whether such an entry's suggestions are to wait until the person pauses or has finished. */
export const isHurried = (state: State): boolean =>
  isBetweenKeys(state) && state.text.length > LONGEST_IN_HURRY;

/** Whether the box has just been emptied. The first key over a selection of everything does that too. */
export const isEmptied = (state: State): boolean =>
  isVerbatim(state) && state.text.length <= (state.wasErasure ? 0 : 1);

/** The faults that may be put on show. A field that is disabled or read-only has none. */
export const faultsToShow = ({ faults, willValidate }: State): Fault[] =>
  willValidate ? faults : [];

/** Those of them that a button can mend. */
export const mendableFaults = (state: State): Fault[] =>
  faultsToShow(state).filter(({ suggestions }) => suggestions?.length);

/** Whether the faults may lack suggestions that they will have once the hurry is over. */
export const mayOweSuggestions = (state: State): boolean =>
  isHurried(state) && faultsToShow(state).some(({ place }) => place);
