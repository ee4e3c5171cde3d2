import { controlsOf } from '../roots.js';

export type FormEntry = [name: string, value: FormDataEntryValue];

/** For each input of a page that is a field's box: what it submits in place of its text. */
export const entryMakers = new WeakMap<Element, () => FormEntry[]>();

/** An event is heard on the window, on each shadow root and on the form. */
const handled = new WeakSet<Event>();

const isSubmitted = (control: HTMLInputElement) =>
  !control.matches(':disabled') && (control.checked || !/^(checkbox|radio)$/.test(control.type));

/** A textarea may submit more line breaks than it holds, and others. */
const unwrapped = (value: unknown) =>
  typeof value === 'string' ? value.replace(/[\r\n]/g, '') : value;

/** On `formdata`, puts stored text in the place of each such input's own entry. */
export function replaceEntries(event: Event): void {
  const { formData, target } = event as FormDataEvent;
  if (handled.has(event) || !formData) return;
  handled.add(event);
  const controls = controlsOf(target as HTMLFormElement) as HTMLInputElement[];
  if (!controls.some((control) => entryMakers.has(control))) return;

  const entries = [...formData].map((entry): FormEntry[] => [entry]);
  const unclaimed = new Map<string, FormEntry[][]>();
  for (const place of entries) {
    const name = place[0]![0];
    unclaimed
      .set(name, unclaimed.get(name) ?? [])
      .get(name)!
      .push(place);
  }
  // An input with no name has no entry to replace, and may still submit its field's.
  const added: FormEntry[] = [];
  // Controls may share a name, so each claims the first entry that could be its own.
  for (const control of controls.filter(isSubmitted)) {
    if (!control.name) {
      added.push(...(entryMakers.get(control)?.() ?? []));
      continue;
    }
    const places = unclaimed.get(control.name) ?? [];
    const text = Reflect.get(Object.getPrototypeOf(control), 'value', control);
    const at = places.findIndex((place) => unwrapped(place[0]![1]) === unwrapped(text));
    if (at < 0) continue;
    const [place] = places.splice(at, 1);
    const made = entryMakers.get(control)?.();
    if (made) place!.splice(0, 1, ...made);
  }
  // FormData cannot replace one entry among several of a name.
  for (const name of unclaimed.keys()) formData.delete(name);
  for (const [name, value] of [...entries.flat(), ...added]) formData.append(name, value);
}
