/** What stays of each phrase. Digits go only with the words that they belong to. */
import { readBack, readList } from '../../core/list.js';
import { isFound } from '../../core/read/entry.js';
import { digitsOf } from '../../core/scan/characters.js';
import { endsInWords } from '../../core/scan/entries.js';
import { HOURS_AMONG_WORDS } from '../../core/scan/not-numbers.js';
import { hasEnoughDigits, mayLeadExtension } from '../../core/suggest/dropping.js';
import type { Parts } from '../../core/suggest/remarks.js';
import { suffixesAsExtensions, withoutRemarks } from '../../core/suggest/respellings.js';
import { isShort, lacksItsHouse, leadsStreet, postcodesIn } from './addresses.js';
import type { Phrase } from './phrases.js';

/** "26 касса" after a number may be an ending with a remark. "26 High Street" and "1010 Wien" are not. */
const ENDING_AND_WORD = /^\d\d?(?:[-/]\d\d?)* +\(?\p{L}+\.?\)?$|^\d[-/\d]* +\(?\p{Ll}+\.?\)?$/u;
/** "1600 15th Street". */
const NUMBERED_STREET = /^ *\d{1,5} \d{1,3}(st|nd|rd|th)$/i;
/** "800-FLOWERS", "1 800 FLOWERS". */
const VANITY = /\d[-.]\p{L}|^\D{0,2}(1\D{1,2})?8(\d)\2\D/u;

/** The reader would make digits of some of the phrase's letters or marks: "8 9О8 127 16 69". */
function isMisspelledNumber({ question, entry, text }: Phrase, hasPostcode: boolean): boolean {
  const { reason, code, meanings = [] } = question ?? {};
  if (code === 'spreadsheet') return true;
  const isRespelled =
    reason === 'letters' || (reason === 'stray-character' && /\d[^-\d ()/.]\d/.test(text));
  return (
    isRespelled &&
    meanings.length > 0 &&
    !hasPostcode &&
    (hasEnoughDigits(entry) || VANITY.test(text))
  );
}

/** "8-12", "0900-1700", or "8-12 13-17" with a break for lunch. */
function areHours(stretch: string): boolean {
  const hours = stretch.match(/\d+/g)!.map(Number);
  const rise = hours.every((hour, at) => hour <= 24 && hour > (hours[at - 1] ?? 0));
  return (
    /^\D*(0\d|1[0-2])[03]0 ?- ?(1\d|2[0-4])[03]0\D*$/.test(stretch) ||
    (rise && /^\D*\d+-\d+ \d+-\d+\D*$/.test(stretch)) ||
    !digitsOf(stretch.replace(HOURS_AMONG_WORDS, ''))
  );
}

/** The phrase's parts, with addresses and opening hours no longer taken for numbers. */
function partsWithout(postcodes: Set<number>, { parts, groups, question }: Phrase): Parts {
  const isRemark = (stretch: string, at: number) =>
    postcodes.has(at) ||
    (parts.identities[at] === 'unlikely' && !question?.meanings.length) ||
    NUMBERED_STREET.test(stretch + (parts.asides[at]?.text ?? '')) ||
    (at > 0 && !groups[at]![0]?.isLabelled && areHours(stretch));
  const contents = parts.contents.map((content, at) =>
    content === 'numbers' && isRemark(parts.between[at]!, at) ? 'remark' : content,
  );
  return { ...parts, contents };
}

/** The numbers among a phrase's words, as they were typed. */
function numbersIn(phrase: Phrase, parts: Parts): string[] {
  const { context, text, entry } = phrase;
  const first = parts.contents.indexOf('numbers');
  if (first < 0) return [];
  const hasStar = parts.asides[first]?.text === '*';
  const hasSuffix = suffixesAsExtensions(parts, context.plan.vocabulary).length > 0;
  if (hasStar || hasSuffix || mayLeadExtension(parts, context))
    return [text.slice(phrase.groups[first]![0]!.start - entry.start)];
  // A house number may stand beside a phone number with only a space between them.
  const variants = withoutRemarks(parts);
  const isRead = (variant: string) => readBack(variant, context).every(isFound);
  const best = variants.find(isRead) ?? variants[0]!;
  return best.split('|').map(withoutLooseMarks).filter(Boolean);
}

const withoutLooseMarks = (stretch: string) =>
  stretch.replace(/ +/g, ' ').replace(/^[-./) ]+|[-./( ]+$/g, '');

/** "wa.me/7908…" is one more number, unless the text has that number anyway. */
function addLinkedNumbers(kept: string[][], phrases: Phrase[]) {
  const linked = phrases.map(({ question }) =>
    question?.reason === 'link' ? question.meanings[0]! : [],
  );
  if (!linked.flat().length) return;
  const items = readList({ ...phrases[0]!.context, text: kept.flat().join('; ') });
  const calls = items.flatMap((item) => (isFound(item) ? [item] : (item.meanings[0] ?? [])));
  const written = new Set(calls.map(({ number }) => number.digits));
  for (const [at, ofPhrase] of linked.entries()) {
    for (const { number } of ofPhrase) {
      if (!written.has(number.digits)) kept[at]!.push(number.display);
      written.add(number.digits);
    }
  }
}

/** The texts that stay. Nothing, if the phrases that change have buttons that do as well. */
export function keptOf(phrases: Phrase[]): string[] | undefined {
  const postcodes = postcodesIn(phrases);
  let hasKept = false;
  let followsWords = false;

  function keep(phrase: Phrase, at: number): string[] {
    const { entry, text, question } = phrase;
    const own = postcodes.get(phrase) ?? new Set<number>();
    if (!entry.asides) {
      const isHouse =
        isShort(phrase) &&
        question?.reason !== 'split-up' &&
        !entry.groups[0]!.isLabelled &&
        (followsWords || leadsStreet(phrases, at));
      return isHouse || own.size ? [] : [text];
    }
    if (isMisspelledNumber(phrase, own.size > 0)) return [text];
    // "…25 (sales), 26 (accounts)": each number of the row has its remark.
    const followsNumber =
      !followsWords || (hasKept && phrases[at - 1]!.text.endsWith(')') && text.endsWith(')'));
    const mayBeEnding =
      at > 0 &&
      followsNumber &&
      !phrase.opensLine &&
      ENDING_AND_WORD.test(text) &&
      !hasEnoughDigits(entry);
    return mayBeEnding ? [/^\S+/.exec(text)![0]] : numbersIn(phrase, partsWithout(own, phrase));
  }

  const kept = phrases.map((phrase, at) => {
    // "poste 12, 5, rue de la Paix": the reader has taken the house for a second extension.
    const endsInHouse = phrase.entry.extension?.parts[1] && lacksItsHouse(phrases, at + 1);
    const texts = keep(phrase, at).map((text) =>
      endsInHouse ? text.replace(/, ?\d+$/, '') : text,
    );
    hasKept = texts.length > 0;
    followsWords = !hasKept || endsInWords(phrase.entry);
    return texts;
  });
  addLinkedNumbers(kept, phrases);
  const changed = phrases.filter(({ text }, at) => kept[at]!.join() !== text);
  const hasOwnButton = changed.length === 1 && changed[0]!.question?.meanings.length;
  return changed.length && !hasOwnButton ? kept.flat() : undefined;
}
