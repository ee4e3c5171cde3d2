'use client';

import {
  Children,
  cloneElement,
  createElement,
  forwardRef,
  isValidElement,
  useEffect,
  useImperativeHandle,
  useLayoutEffect,
  useReducer,
  useRef,
  type ChangeEvent,
  type DetailedHTMLProps,
  type HTMLAttributes,
  type ReactNode,
  type RefObject,
} from 'react';
import { keepsError, showsTabStop } from '../elements/framework-marks.js';
import { LIST, TEXTS, writeAttribute } from '../form/attributes.js';
import { box, liveProperties } from '../form/hooks.js';
import { PhoneListField, type PhoneList } from '../index.js';
import type { PhoneListAttributes, PhoneListFieldAttributes, Properties } from './attributes.js';

// Next.js with webpack allows no `export *` in a client module, and TypeScript 4 has no
// `export type *`. Tests hold both lists to the main entry.
export {
  describeProblem,
  formatPhones,
  parsePhones,
  PhoneList,
  PhoneListField,
  phoneListSchema,
  registerLocale,
} from '../index.js';
export type {
  Locale,
  Messages,
  ParseResult,
  Phone,
  PhoneListSchema,
  PhoneOptions,
  PhoneType,
  Plural,
  Problem,
  ProblemCode,
  ProblemReason,
  Validator,
} from '../index.js';

type TagProps<Element, Attributes> = Attributes &
  Omit<DetailedHTMLProps<HTMLAttributes<Element>, Element>, keyof Attributes>;

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements {
      'phone-list-field': TagProps<
        PhoneListField,
        PhoneListFieldAttributes & { oncountrychange?(event: Event): void }
      >;
      'phone-list': TagProps<PhoneList, PhoneListAttributes>;
    }
  }
}

type OwnProps = Omit<Properties<PhoneListField>, 'autocomplete'> & {
  form?: string;
  autoComplete?: string;
  /** Called at each edit. `event.target.value` is stored text, or the typed text while that has problems. */
  onChange?(event: ChangeEvent<PhoneListField>): void;
  /** Called when `event.target.chosenCountry` has changed, for whatever reason. */
  onCountryChange?(event: Event & { target: PhoneListField }): void;
};

export type PhoneListInputProps = OwnProps & Omit<HTMLAttributes<PhoneListField>, keyof OwnProps>;

/** React's names for native attributes. React 18 passes them to a custom element unchanged. */
const NATIVE_NAMES = /^(autoComplete|inputMode|enterKeyHint|tabIndex|spellCheck)$/;
const NATIVE_BOOLEANS = /^(hidden|inert)$/;

const ATTRIBUTES = new Map(
  [...PhoneListField[liveProperties]].map(([attribute, { property }]) => [property, attribute]),
).set('chosenCountry', 'chosen-country');

/** Props as attributes, which mean the same to React 18, React 19 and a server. */
function toAttributes(props: object): Record<string, unknown> {
  const attributes: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(props)) {
    const declared = ATTRIBUTES.get(name);
    // React 18 would write disabled="false", which disables.
    if (value == null || (value === false && (declared || NATIVE_BOOLEANS.test(name)))) continue;
    const native = name === 'className' ? 'class' : NATIVE_NAMES.test(name) && name.toLowerCase();
    // React 19 would write aria-invalid="", which means false.
    if (name.startsWith('aria-')) {
      attributes[name] = `${value}`;
      continue;
    }
    const converter = name === 'countryNames' ? TEXTS : declared && Array.isArray(value) && LIST;
    attributes[declared ?? (native || name)] = converter ? converter.write(value) : value;
  }
  return attributes;
}

/** React 18 warns of layout effects on a server, where no effect runs anyway. */
const useCommit = typeof document === 'undefined' ? useEffect : useLayoutEffect;

/** For the events that React hears only on its own inputs. The handler gets the native event. */
function useListener(
  element: RefObject<Element | null>,
  type: string,
  handler: ((event: never) => unknown) | undefined,
) {
  useCommit(() => {
    const target = element.current!;
    const listener = (event: Event) => handler?.(event as never);
    // The `invalid` of the page's own input does not bubble.
    const capture = type === 'invalid';
    target.addEventListener(type, listener, capture);
    return () => target.removeEventListener(type, listener, capture);
  });
}

/** The field may have described the page's own input before React hydrates it, which is no mismatch. */
const withQuietInput = (children: ReactNode) =>
  Children.map(children, (child) =>
    isValidElement<HTMLAttributes<Element>>(child) && child.props.slot === 'input'
      ? cloneElement(child, { suppressHydrationWarning: true })
      : child,
  );

/** `object`, with other values for some of its members. */
const withMembers = <Given extends object>(object: Given, members: object): Given =>
  new Proxy(object, {
    get(_, name) {
      const member: unknown = Reflect.get(Object.hasOwn(members, name) ? members : object, name);
      return typeof member === 'function' ? member.bind(object) : member;
    },
  });

/** The event as if it came from the field, since the page's own input has only the typed text. */
function fromField<Heard extends { target: unknown }>(event: Heard, field: PhoneListField): Heard {
  const { input, isOwn } = field[box];
  if (isOwn && event.target === field) return event;
  // Form libraries find their field by its name or its id, which may be on the input alone.
  const target =
    isOwn || field.name
      ? field
      : withMembers(field, { name: input.name, id: field.id || input.id });
  return withMembers(event, { target, currentTarget: field });
}

/** `<phone-list-field>` with React's conventions. Its `ref` is the element. */
export const PhoneListInput = forwardRef<PhoneListField, PhoneListInputProps>(
  function PhoneListInput(props, ref) {
    const { value, defaultValue, messages, validators, autoFocus, ...withHandlers } = props;
    const { onChange, onInput, onBlur, onInvalid, onSelect, onCountryChange, ...rest } =
      withHandlers;
    const element = useRef<PhoneListField>(null);
    const wasMounted = useRef(false);
    const hasEarlyText = useRef(false);
    const reportedText = useRef<string | undefined>('');
    const [, renderAgain] = useReducer((count: number) => count + 1, 0);

    // What was typed before hydration is news to the owner. This comes before a `ref` can write over it.
    useCommit(() => {
      if (wasMounted.current || rest.text !== undefined || !element.current!.changed) return;
      hasEarlyText.current = true;
      report(new Event('change'));
    }, []);

    // A form library may not be listening yet, so it is told again before its `value` counts.
    useEffect(() => {
      if (!hasEarlyText.current) return;
      const timer = setTimeout(() => {
        hasEarlyText.current = false;
        reportedText.current = undefined;
        element.current!.dispatchEvent(new Event('change'));
      });
      return () => clearTimeout(timer);
    }, []);

    useImperativeHandle(ref, () => element.current!, []);

    useCommit(() => void (element.current!.messages = messages), [messages]);
    useCommit(() => void (element.current!.validators = validators), [validators]);

    // The attribute is only the initial choice, and a person may have made another since.
    useCommit(() => {
      if (wasMounted.current) element.current!.chosenCountry = rest.chosenCountry;
    }, [rest.chosenCountry]);

    useCommit(() => {
      element.current![showsTabStop] = rest.tabIndex === undefined;
      element.current!.requestUpdate();
    }, [rest.tabIndex]);

    // React 19 sets only the property, and the reset after a form's action goes back to the attribute.
    useCommit(() => writeAttribute(element.current!, 'text', rest.text ?? null), [rest.text]);

    useCommit(() => {
      const field = element.current!;
      field[keepsError] = true;
      // At first the attribute gives the value, and what was typed before hydration stays.
      if (value !== undefined && wasMounted.current && !hasEarlyText.current)
        field.value = value ?? '';
      if (autoFocus && !wasMounted.current) field.focus();
      wasMounted.current = true;
      reportedText.current = field.text;
    });

    function report(event: { target: unknown }) {
      reportedText.current = element.current!.text;
      onChange?.(fromField(event, element.current!) as ChangeEvent<PhoneListField>);
      // As with React's own inputs, an edit that the owner does not take up is undone.
      if (value !== undefined) renderAgain();
    }

    const handleInput: PhoneListInputProps['onInput'] = (event) => {
      onInput?.(event);
      report(event);
    };

    // React's own inputs also take a `change` that brings new text, and tests often send only that.
    useListener(element, 'change', (event: Event) => {
      if (element.current!.text !== reportedText.current) report(event);
    });
    useListener(element, 'invalid', onInvalid);
    useListener(element, 'select', onSelect);
    useListener(element, 'countrychange', onCountryChange);

    return createElement('phone-list-field', {
      ...toAttributes(rest),
      // A reset, such as the one after a form's action, goes back to this.
      defaultvalue: value ?? defaultValue ?? undefined,
      children: withQuietInput(rest.children),
      onInput: handleInput,
      onBlur: onBlur && ((event) => onBlur(fromField(event, element.current!))),
      ref: element,
    } as TagProps<PhoneListField, PhoneListFieldAttributes>);
  },
);
