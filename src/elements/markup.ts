import type { Markup } from '../form/markup.js';

export const MARKUP: Markup = {
  inputType: 'tel',
  addedList: 'data-phone-list-added',
  label: '[part~=label]',
  notes: '#error,#preview:not([hidden]),#help:not([hidden])',
  errors: '#error',
  help: '#help',
  faults: '#faults',
  // A button that a subclass renders is not among them.
  buttons: '#faults button,#preview button,#notices button',
  arrowStops: '#notices button',
};

/** A copy of the page's input, such as Turbo makes for Back, has the typed text. This gives it the country. */
export const CHOICE_ATTRIBUTE = 'data-phone-list-choice';
