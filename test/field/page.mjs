// A field with no browser: the model, and as little of a page around it as its events need.
import { Field } from '../../dist/field/field.js';
import '../../dist/international/regional.js';
import { visitorKit } from '../../dist/visitor/kit.js';

function fail(error) {
  throw error;
}

/** `given` has the members of `Options`, and `guess`, the country of the visitor's time zone or a whole `Guess`. */
export function openField({ guess, fetcher, ...given }) {
  const visitors = {
    ...visitorKit(),
    guess: () => ({
      sharingZone: [],
      isEnglish: true,
      ...(typeof guess === 'object' ? guess : { ofZone: guess }),
    }),
  };
  const page = {
    options: {
      core: {},
      hasPicker: false,
      preferredCountries: [],
      initialChoice: '',
      defaultValue: '',
      defaultText: null,
      isMultiline: false,
      isRequired: false,
      error: '',
      messages: {},
      validators: [],
      reporter: { threw: fail, mistake: fail },
      ...given,
    },
    data: { visitors, fetcher },
    /** What the box holds, and what the form would post. */
    box: '',
    posted: undefined,
    commits: 0,
  };
  const field = new Field(
    {
      options: () => page.options,
      data: () => page.data,
      hasBox: () => true,
      showText: (text) => (page.box = page.options.isMultiline ? text : text.replace(/\n+/g, ', ')),
      submit: (value) => (
        (page.posted = value),
        { isEditable: true, willValidate: !field.state.isDisabled }
      ),
      present: () => page.commits++,
    },
    {
      format: (stored) => field.view.format(stored),
      readValue: () => field.view.reading.value,
      readFaults: () => field.view.faults,
    },
  );
  const dispatch = (type, rest) => field.dispatch({ type, ...rest });
  const put = (text) => dispatch('typed', { text, isAnnounced: true });

  /** What a person, a script or the network can do. */
  const acts = {
    event: (type) => dispatch(type),
    put,
    type: (keys) => [...keys].forEach((key) => put(page.box + key)),
    erase: (count) => Array.from({ length: count }, () => put(page.box.slice(0, -1))),
    pick: (country) =>
      field.view.countries.listed?.codes.has(country) && dispatch('picked', { country }),
    takeSuggestion() {
      const {
        place,
        replaces = place,
        suggestions,
      } = field.state.faults.find((one) => one.suggestions?.length) ?? {};
      if (!place) return;
      put(page.box.slice(0, replaces.start) + suggestions[0] + page.box.slice(replaces.end));
      dispatch('took suggestion', { spellings: field.view.spellingsWith(suggestions[0]) });
    },
    writeValue: (value) => dispatch('value written', { value }),
    echo: () => dispatch('value written', { value: page.posted }),
    writeText: (text) => dispatch('text written', { text }),
    writeCountry: (country) => dispatch('country written', { country }),
    writeMessage: (message) => dispatch('message written', { message }),
    disable: (isDisabled) => dispatch('disabled', { isDisabled }),
    setOptions({ core, ...rest }) {
      page.options = { ...page.options, ...rest, core: { ...page.options.core, ...core } };
      dispatch('options changed');
    },
    setFetcher(fetcher) {
      page.data = { visitors, fetcher };
      // The element, too, has new options once anything has been loaded.
      page.options = { ...page.options, core: { ...page.options.core } };
      dispatch('data arrived');
    },
    setData: (status) =>
      acts.setFetcher(
        status === 'ready'
          ? undefined
          : { has: () => true, fetchFor: () => status, fetchCodes: () => status },
      ),
  };
  dispatch('options changed');
  return {
    field,
    page,
    ...acts,
    play: (steps) => steps.forEach(([name, given]) => acts[name](given)),
  };
}
