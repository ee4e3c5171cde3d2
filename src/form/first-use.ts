/** Most fields of a big page are never touched, so they add most of their listeners only then. */
const waiting = new WeakMap<EventTarget, () => void>();

/** Heard on their way down, so that a listener added then still gets the event. */
export const SIGNS_OF_USE = 'focus beforeinput paste drop invalid';

export const onFirstUse = (target: EventTarget, listen: () => void): void =>
  void waiting.set(target, listen);

export function noteUse(target: EventTarget): void {
  const listen = waiting.get(target);
  waiting.delete(target);
  listen?.();
}
