/** The one place where a field's view reaches its box, its form and its looks. */
import type { Surface } from '../field/field.js';
import { isVerbatim, type State } from '../field/state.js';
import type { View } from '../field/view.js';
import { isEditable, nameFrom, type Box, type Submission } from '../form/box/box.js';
import { isAllSelected } from '../form/box/editing.js';
import type { Looks, Presenter } from '../form/presenter.js';
import { defaultAutocomplete } from './autocomplete.js';
import type { FieldAttributes } from './field-attributes.js';
import { CHOICE_ATTRIBUTE } from './markup.js';

interface Parts {
  host: FieldAttributes;
  box(): Box;
  view(): View;
  presenter(): Presenter;
  /** Hears of each commit, for what has to happen later. */
  committed(view: View, before: State): void;
}

function submissionOf(
  host: FieldAttributes,
  { name }: Box,
  { state, country, readIn, countries }: View,
  value: string,
): Submission {
  const { text, source, isDisabled } = state;
  const extras: Submission['extras'] = [[nameFrom(host.textName, name), text]];
  if (country) extras.push([nameFrom(host.countryName, name), country]);
  // Untouched text must come from the page, which may have other numbers after Back.
  const isUntouched = source === 'default';
  const isToRestore = !isUntouched && host.autocomplete !== 'off';
  return {
    value,
    extras: extras.filter(([name]) => name),
    saved: {
      text: isToRestore || isUntouched ? text : '',
      isToRestore,
      choice: countries.listed && !isUntouched ? readIn : undefined,
      isPicked: countries.options.isPicked,
    },
    isDisabled,
  };
}

export function commitTo(parts: Parts): Pick<Surface, 'showText' | 'submit' | 'present'> {
  const { host } = parts;
  return {
    showText(text, isReformat) {
      const box = parts.box();
      // Data that arrives late formats the text anew, perhaps just as the person means to type over it.
      const keepsSelection = isReformat && isAllSelected(box.input);
      box.write(text);
      if (keepsSelection && !isAllSelected(box.input)) box.input.select();
      return box.text;
    },

    submit(value) {
      const box = parts.box();
      box.submit(submissionOf(host, box, parts.view(), value));
      return {
        isEditable: isEditable(box.input),
        willValidate: box.member.willValidate,
      };
    },

    present({ faults }, before) {
      const view = parts.view();
      host.requestUpdate();
      // Firefox goes on saying "invalid entry" unless `aria-invalid` goes before the validity does.
      parts.presenter().showStates({
        isInvalid: view.showsError,
        isLoading: view.status === 'loading',
      });
      if (faults !== before.faults && faults.length + before.faults.length > 0)
        parts.box().setFaults(faults);
      parts.committed(view, before);
    },
  };
}

/** What the box gets after each render. */
export function looksOf(
  host: Element,
  box: Box,
  { state, setup, options, readIn, countries: { listed } }: View,
): Looks {
  const example = () => setup.rules?.plan.placeholder ?? '';
  return {
    box,
    placeholder: host.getAttribute('placeholder')?.replaceAll('{example}', example) ?? null,
    marks: { [CHOICE_ATTRIBUTE]: listed && isVerbatim(state) ? readIn : null },
    isCalledInvalid: options.isCalledInvalid,
    isEdited: state.source === 'edited',
    autocomplete: (names) => defaultAutocomplete(names, !!listed),
  };
}
