import type { FullLocale } from './index.js';

const en: FullLocale = {
  problems: {
    'invalid-characters': '“{text}” is not just a phone number. Remove the words and symbols.',
    'too-short': '“{text}” has too few digits. Write the whole number.',
    'too-long': '“{text}” has too many digits. Check it, and put commas between numbers.',
    'missing-area-code': '“{text}” has no area code. Write the whole number.',
    ambiguous: '“{text}” can be read in more than one way. Write each number whole, with its code.',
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
  reasons: {
    'no-number': '“{text}” holds no phone number. Remove it.',
    remark: '“{text}” has a remark, which cannot be saved. Keep only the number.',
    letters: '“{text}” has letters in place of digits. Write it in digits.',
    link: '“{text}” is a link. Keep only its number.',
    'service-number': '“{text}” is a short service number, which cannot be saved here.',
    shortened: '“{text}” looks shortened. Write each number in full.',
    'run-together': '“{text}” looks like several numbers. Put commas between them.',
    'split-up': '“{text}” looks like one number in several parts. Join them.',
    'unclear-extension': '“{text}” may have an extension. Choose how to save it.',
    'stray-prefix': '“{text}” seems to start with something extra. Check its first digits.',
    'which-city': '“{text}” could be in either of two area codes. Add the right one.',
    'stray-character': '“{text}” has a stray character. Remove it.',
    renumbered: '“{text}” is in a form that has since changed. Use today’s number.',
    'unknown-code': '“{text}” has a code that is not known. Check the code.',
  },
  use: 'Use {text}',
  remove: 'Remove',
  keepOnly: { one: 'Keep only this number', other: 'Keep only these {count} numbers' },
  example: 'Example: {example}',
  unchecked: 'The numbers could not be checked just now. They will be sent as written.',
  preview: 'Read as:',
  more: 'and {count} more',
  extension: 'ext.',
};

export default en;
