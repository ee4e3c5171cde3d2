/**
 * Remembers an event for as long as it is being dispatched. It holds the event weakly, since the
 * event's target may be a whole form that the page has since removed.
 */
export class EventUnderWay {
  #last: WeakRef<Event> | undefined;

  readonly note = (event: Event): void => {
    this.#last = new WeakRef(event);
  };

  get current(): Event | undefined {
    const event = this.#last?.deref();
    return event?.eventPhase ? event : undefined;
  }
}
