/** Changes to other people's objects. Each returns the way to take it back. */
export type Undo = () => void;

export const together =
  (...undos: Undo[]): Undo =>
  () =>
    undos.forEach((undo) => undo());

/** Listens for each of `types`, which has spaces between them. */
export function listen<Heard extends Event>(
  target: EventTarget,
  types: string,
  listener: (event: Heard) => void,
  capture = false,
): Undo {
  const all = types.split(' ');
  for (const type of all) target.addEventListener(type, listener as EventListener, capture);
  return () =>
    all.forEach((type) => target.removeEventListener(type, listener as EventListener, capture));
}

/** Puts a member on one object, in front of the one that it had. */
export function override(target: object, name: string, descriptor: PropertyDescriptor): Undo {
  const earlier = Object.getOwnPropertyDescriptor(target, name);
  Object.defineProperty(target, name, { ...descriptor, configurable: true });
  return () => {
    if (earlier) Object.defineProperty(target, name, earlier);
    else Reflect.deleteProperty(target, name);
  };
}

export const overrideMethods = (target: object, methods: object): Undo =>
  together(
    ...Object.entries(methods).map(([name, value]) =>
      override(target, name, { value, writable: true }),
    ),
  );
