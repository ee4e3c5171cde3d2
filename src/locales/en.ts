import type { Locale } from './index.js';

const en: Locale = {
  problems: {
    'invalid-characters': '“{text}” is not just a phone number. Remove the words and symbols.',
    'too-short': '“{text}” has too few digits. Write the whole number.',
    'too-long': '“{text}” has too many digits. Check it, and put commas between numbers.',
    'missing-area-code': '“{text}” has no area code. Write the whole number.',
    ambiguous: '“{text}” can be read in two ways. Write each number whole, with commas between.',
    'no-such-number': '“{text}” is not a number that exists. Check the code and the digits.',
    'unsupported-country': '“{text}” is from a country not accepted here. Check the country code.',
    extension: '“{text}” has an extension, which is not accepted here. Remove the extension.',
    spreadsheet: '“{text}” lost digits in a spreadsheet. Write the whole number.',
    'wrong-type': '“{text}” is a kind of number not accepted here. Enter another number.',
    'too-many': {
      one: 'Enter only {count} number. Remove “{text}”.',
      other: 'Enter at most {count} numbers. Remove “{text}”.',
    },
    'too-few': { one: 'Enter at least {count} number.', other: 'Enter at least {count} numbers.' },
    'input-too-long': 'The text is too long. Enter fewer numbers.',
    required: 'Enter a phone number.',
  },
  example: 'Example: {example}',
  preview: 'Read as:',
  more: 'and {count} more',
  extension: 'ext.',
};

export default en;
