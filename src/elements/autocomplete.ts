/**
 * `autocomplete="tel"` makes autofill give a whole number, where it would give a national one that
 * may be of any country. But it also makes it fill a box that it would have left alone, so only a
 * box that the page calls a phone gets it.
 */
import { Memory } from '../field/memory.js';

/** Each of `starts` may begin a longer word, so that "handy" finds "Handynummer". Each of `whole` must stand alone. */
function finderOf(words: { anywhere: string; starts: string; whole: string }): RegExp {
  const [anywhere, starts, whole] = [words.anywhere, words.starts, words.whole].map((list) =>
    list.split(/\s+/).join('|'),
  );
  return new RegExp(String.raw`${anywhere}|(?<!\p{L})(${starts}|(${whole})(?!\p{L}))`, 'iu');
}

const PHONE = finderOf({
  anywhere: `phone mobile t[eé]l[eéè]f[oóō]n т[еэ]лефон rufnummer puhelin contact.?n(um|o) τηλέφων
    τηλεφών هاتف جوال موبايل تلفن موبایل فون טלפון נייד फ़?ोन मोबाइल मोबाईल ফোন মোবাইল ಫೋನ್ ಮೊಬೈಲ್
    தொலைபேசி கைபேசி ఫోన్ మొబైల్ โทรศัพท์ เบอร์โทร มือถือ 電話 电话 携帯 手机 手機 전화 휴대폰 핸드폰
    հեռախոս ტელეფონ მობილურ`,
  starts: `mobi[el] m[oóò][bv]il móvel telem[oó]vel telefoon telepon ponsel handy natel cel+ula
    portable komórk whatsapp мобил моб[іи]ль сотов ұялы κινητ tālru (far)?sím[ai] điện.thoại di.động`,
  whole:
    'tel(no|nr|num|number)? tél telf telp tlf tfn cell mob gsm fone fón guthán simu hp sđt тел моб',
});

const FAX = finderOf({
  anywhere: `(?<!hali|fair)fax telefaks télécopi факс φαξ فاكس فکس فیکس نمابر פקס फ़?ैक्स फॅक्स ফ্যাক্স แฟกซ์ โทรสาร
    ファックス ファクス 传真 傳真 팩스 ֆաքս ფაქს`,
  starts: 'faks facsimile',
  whole: 'facs',
});

/** "homeTel" is two words. */
const inWords = (name: string) => name.normalize('NFKC').replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ');

function autocompleteFor(names: string, hasPicker: boolean): string | null {
  const words = inWords(names);
  return !FAX.test(words) && (hasPicker || PHONE.test(words)) ? 'tel' : null;
}

/** Each render asks again, and nearly always with the same names. */
const memory = new Memory();

export const defaultAutocomplete = (names: string[], hasPicker: boolean): string | null =>
  memory.call(autocompleteFor, names.join(' '), hasPicker);
