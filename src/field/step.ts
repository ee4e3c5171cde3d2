/** Everything that can happen to a field, and what it does to the state. */
import { digitsOf } from '../core/scan/characters.js';
import type { Spelling } from '../core/stored.js';
import { isErasure, isOneKey, isReplacement } from './edits.js';
import type { Fault } from './faults.js';
import { stillStanding } from './standing-faults.js';
import {
  faultsToShow,
  INITIAL,
  isVerbatim,
  mayOweSuggestions,
  type State,
  type TypedCode,
} from './state.js';

/** What the person does. */
type Act =
  | { type: 'focused' }
  /** The box has other text. `isAnnounced`: the page hears of it by an event. */
  | { type: 'typed'; text: string; isAnnounced: boolean }
  | { type: 'paused' }
  | { type: 'picked'; country: string }
  /** It follows the `typed` that put the suggestion into the box. */
  | { type: 'took suggestion'; spellings: Spelling[] | undefined }
  | { type: 'left' }
  /** They tried to submit, or pressed Tab before a suggestion. `reportValidity()` counts too. */
  | { type: 'asked for faults' }
  | { type: 'reset' };

/** What a script of the page does. */
type Write =
  /**
   * `null` clears. `isLeaving`: the script is a listener for the person's leaving the box.
   * `mayBeText`: a binding may have read the page's own input, which holds text.
   */
  | {
      type: 'value written';
      value: string | null;
      hasFocus: boolean;
      isLeaving: boolean;
      mayBeText: boolean;
    }
  | { type: 'text written'; text: string }
  | { type: 'text taken back' }
  | { type: 'country written'; country: string }
  | { type: 'message written'; message: string }
  | { type: 'options changed' }
  | { type: 'error changed' }
  | { type: 'disabled'; isDisabled: boolean }
  /** Another input is the box now. It has `text` if that is not its default. */
  | { type: 'box changed'; text: string | undefined; message: string }
  | { type: 'script ended' };

/** What the browser and the network do. */
type News =
  /** A country or a language has been loaded, or has failed to. */
  | { type: 'data arrived' }
  /** After Back, the browser took text that the field had formatted for an edit. */
  | { type: 'default restored' }
  | { type: 'text restored'; text: string }
  | { type: 'country restored'; country: string; isPicked?: boolean | undefined }
  | { type: 'submit waits'; isWaiting: boolean };

/** What the field has done itself. */
type Outcome =
  | {
      type: 'shown';
      text: string;
      stored: string | undefined;
      spellings: Spelling[] | undefined;
      countryOnShow: string | undefined;
    }
  | { type: 'code seen'; code: TypedCode | undefined }
  | { type: 'judged'; value: string; faults: Fault[]; isEditable: boolean; willValidate: boolean }
  /** An `input` event tells the page of a value that has changed with no edit. */
  | { type: 'told' };

export type FieldEvent = Act | Write | News | Outcome;
type EventOf<Type> = Extract<FieldEvent, { type: Type }>;

const NO_CHOICE = {
  choice: undefined,
  isPickLatest: false,
  code: undefined,
  countryOnShow: undefined,
} satisfies Partial<State>;
const NOTHING_SHOWN = { stage: 'untouched', shownFaults: [] } satisfies Partial<State>;

/** The text has to be judged anew. */
const unjudged = (state: State, changes?: Partial<State>): State => ({
  ...state,
  ...changes,
  value: undefined,
});

/** Whoever brings new text can read its value, and so need not be told. */
const withNewText = (state: State, changes: Partial<State>): State =>
  unjudged(state, {
    stored: undefined,
    covered: undefined,
    told: undefined,
    announcement: 'none',
    isPickLatest: false,
    wasErasure: false,
    ...changes,
  });

const withGivenText = (state: State, text: string): State =>
  isVerbatim(state) && text === state.text
    ? unjudged(state)
    : withNewText(state, {
        text,
        source: 'given',
        announcement: 'setting up',
        code: undefined,
      });

/** A script's text lies over what the box showed before, which comes back if the script takes it away. */
function textWritten(state: State, text: string): State {
  if (isVerbatim(state) && text === state.text) return unjudged(state);
  const { source, stored, lastStored } = state;
  const before = source === 'default' ? undefined : (stored ?? lastStored);
  return { ...withGivenText(state, text), covered: state.covered ?? { stored: before } };
}

function textTakenBack(state: State): State {
  if (!state.covered) return state;
  const { stored } = state.covered;
  const source = stored === undefined ? 'default' : 'written';
  return withNewText(state, { source, stored, ...NOTHING_SHOWN });
}

const withAllFaultsShown = (state: State): State => ({
  ...state,
  stage: 'finished',
  shownFaults: faultsToShow(state),
});

const paused = (state: State): State =>
  mayOweSuggestions(state)
    ? unjudged(state, { isMidNumber: false })
    : { ...state, isMidNumber: false };

const finished = (state: State): State =>
  mayOweSuggestions(state) ? unjudged(state, { stage: 'finished' }) : withAllFaultsShown(state);

const chosen = (country: string, isPicked: boolean): Partial<State> => ({
  choice: { country: country.toUpperCase(), isPicked },
  isPickLatest: isPicked,
  code: undefined,
});

function typed(state: State, { text, isAnnounced }: EventOf<'typed'>): State {
  if (text === state.text)
    return isAnnounced && state.announcement === 'none'
      ? { ...state, announcement: 'made' }
      : state;
  return withNewText(state, {
    text,
    source: 'edited',
    stage: 'editing',
    announcement: isAnnounced ? 'made' : 'none',
    isMidNumber: isOneKey(state.text, text),
    wasErasure: isErasure(state.text, text),
    // Text that comes with no event is the browser's, as after Back.
    code: isAnnounced && !isReplacement(state.text, text) ? state.code : undefined,
  });
}

/** What is left of the choice when a script writes another value. The next record starts afresh. */
function choiceBeside(state: State, value: string, isTidying: boolean): Partial<State> {
  const afresh = { choice: undefined, code: undefined };
  if (value.startsWith('+')) return afresh;
  if (value && (isTidying || digitsOf(value) === digitsOf(state.text))) return {};
  // A script may have chosen the record's country already, or may be clearing the box in answer to a pick.
  const staysChosen = !state.choice?.isPicked || (!value && state.isPickLatest);
  return staysChosen ? { code: undefined } : afresh;
}

function valueWritten(
  state: State,
  { value, hasFocus, isLeaving, mayBeText }: EventOf<'value written'>,
): State {
  // A binding hands back what it has read. Until it is told of a late change, that is the old value.
  const isOurText = mayBeText && state.source === 'edited' && value === state.text;
  const isEcho = value === state.value || value === state.told || isOurText;
  if (isEcho && state.stored === undefined) return withGivenText(state, state.text);
  if (isEcho) return unjudged(state, { source: 'written' });

  // The faults on show were about text that has gone. But a page that tidies the text as the person
  // types it or leaves it has not started them afresh.
  const isTidying = value && (isLeaving || (hasFocus && state.stage === 'editing'));
  return withNewText(state, {
    source: 'written',
    stored: value ?? '',
    ...choiceBeside(state, value ?? '', !!isTidying),
    ...(!isTidying && NOTHING_SHOWN),
  });
}

function boxChanged(state: State, { text, message }: EventOf<'box changed'>): State {
  const anew = unjudged(state, { ...NOTHING_SHOWN, customMessage: message });
  if (text !== undefined) return withGivenText(anew, text);
  return isVerbatim(state) ? withNewText(anew, { source: 'default' }) : anew;
}

function judged(
  state: State,
  { value, faults: found, isEditable, willValidate }: EventOf<'judged'>,
): State {
  // As in HTML, a field that cannot be edited is never missing its value.
  const faults = found.filter(({ flag }) => isEditable || flag !== 'valueMissing');
  const { customMessage: message } = state;
  // A form library may hand back the field's own message, which keeps its suggestions.
  if (message)
    faults.unshift({
      ...faults.find((fault) => fault.message === message),
      flag: 'customError',
      message,
    });

  const mayBeLate = isVerbatim(state) && state.announcement !== 'setting up';
  const next = {
    ...state,
    value,
    faults,
    willValidate,
    told: mayBeLate ? (state.told ?? value) : value,
  };
  return state.stage === 'finished'
    ? withAllFaultsShown(next)
    : { ...next, shownFaults: stillStanding(state.shownFaults, faultsToShow(next)) };
}

/** The next state. It is the same object if the event changes nothing. */
export function step(state: State, event: FieldEvent): State {
  switch (event.type) {
    case 'focused':
      return state.stage === 'untouched' ? { ...state, stage: 'editing' } : state;
    case 'typed':
      return typed(state, event);
    case 'paused':
      return paused(state);
    case 'picked':
      // A pick is an edit: the text stays as it is, and is read anew.
      return withNewText(state, {
        ...chosen(event.country, true),
        source: 'edited',
        announcement: 'made',
      });
    case 'took suggestion':
      // The person is mending, not typing, so the next faults can come at once.
      return unjudged(state, { spellings: event.spellings, stage: 'finished' });
    case 'left':
      // A dialog that resets its form on closing may blur the field only afterwards.
      return state.stage === 'untouched' ? state : finished(state);
    case 'asked for faults':
      return finished(state);
    case 'reset': {
      const { customMessage, isDisabled, isSubmitWaiting } = state;
      return { ...INITIAL, customMessage, isDisabled, isSubmitWaiting };
    }

    case 'value written':
      return valueWritten(state, event);
    case 'text written':
      return textWritten(state, event.text);
    case 'text taken back':
      return textTakenBack(state);
    case 'country written':
      return unjudged(state, event.country ? chosen(event.country, false) : NO_CHOICE);
    case 'message written':
      return unjudged(state, { customMessage: event.message });
    case 'options changed':
    case 'error changed':
      return unjudged(state);
    case 'disabled':
      return unjudged(state, { isDisabled: event.isDisabled });
    case 'box changed':
      return boxChanged(state, event);
    case 'script ended':
      return state.announcement === 'setting up' ? { ...state, announcement: 'none' } : state;

    case 'data arrived': {
      // It only follows up an event that the page has had, or is about to have.
      const isFirstReading = state.announcement !== 'made' && state.told === state.value;
      return unjudged(state, isFirstReading ? { told: undefined } : {});
    }
    case 'default restored':
      return withNewText(state, { source: 'default' });
    case 'text restored':
      return withGivenText(state, event.text);
    case 'country restored':
      return unjudged(state, { ...chosen(event.country, !!event.isPicked), isPickLatest: false });
    case 'submit waits':
      return { ...state, isSubmitWaiting: event.isWaiting };

    case 'shown': {
      const { text, stored, spellings, countryOnShow } = event;
      return {
        ...state,
        text,
        stored,
        lastStored: stored ?? state.lastStored,
        spellings,
        countryOnShow,
      };
    }
    case 'code seen':
      return { ...state, code: event.code };
    case 'judged':
      return judged(state, event);
    case 'told':
      return { ...state, told: state.value, announcement: 'made' };
  }
}
