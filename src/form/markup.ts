/** What a field tells the form layer about its own markup. */
export interface Markup {
  /** The `type` of its own input. */
  inputType: string;
  /** The attribute that lists what it has added to the page's input. */
  addedList: string;
  /** Selectors in its shadow root: its label, and the notes that describe the box while they show. */
  label: string;
  notes: string;
  /** The live region with its errors, the help among its notes, and its errors with their buttons. */
  errors: string;
  help: string;
  faults: string;
  /** Its own buttons, and those of them that the arrows reach in place of Tab. */
  buttons: string;
  arrowStops: string;
}
