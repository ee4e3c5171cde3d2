import { describe, it } from 'node:test';
import { expect } from 'chai';
import {
  describeProblem,
  formatPhones,
  parsePhones,
  registerLocale,
} from '../../dist/core/index.js';
import '../../dist/international/index.js';
import en from '../../dist/locales/en.js';
import { registerFullLocale } from '../../dist/locales/index.js';

const TAGS =
  `en ru uk kk de fr es pt it pl tr ar hi zh ja nl sv da nb fi cs sk hu ro bg el he fa id vi
  th ko zh-Hant be uz az bn bs ca et fil ga hr hy is ka kn lt lv mk mr ms mt sl sq sr sw ta te ur`.split(
    /\s+/,
  );
const locales = await Promise.all(TAGS.map((tag) => import(`../../dist/locales/${tag}.js`)));
const say = (code, locale, rest) => describeProblem({ code, text: 'QUOTE', ...rest }, locale);

describe('languages', () => {
  TAGS.forEach((tag, at) => {
    it(`${tag} has its own words, with all that English fills in`, () => {
      const locale = locales[at].default;
      for (const code of Object.keys(en.problems)) {
        const [english, own] = ['en', tag].map((one) =>
          say(code, one, { count: 7, example: 'EXAMPLE' }),
        );
        expect(own === english, code).to.equal(tag === 'en');
        expect(own.match(/QUOTE|EXAMPLE|7|[{}]/g).sort()).to.eql(
          english.match(/QUOTE|EXAMPLE|7/g).sort(),
        );
      }
      for (const reason of Object.keys(en.reasons)) {
        const own = say('ambiguous', tag, { reason });
        expect(own === say('ambiguous', 'en', { reason }), reason).to.equal(tag === 'en');
        expect(own, reason).not.to.equal(say('ambiguous', tag));
        expect(own.match(/QUOTE|[{}]/g), reason).to.eql(['QUOTE']);
      }
      expect(locale.use).to.contain('{text}');
      expect(locale.keepOnly.other).to.contain('{count}');
      expect(locale.keepOnly.other === en.keepOnly.other).to.equal(tag === 'en');
      expect(locale.unchecked === en.unchecked).to.equal(tag === 'en');
      expect(locale.notOnlyNumbers === en.notOnlyNumbers).to.equal(tag === 'en');
      expect(locale.more).to.contain('{count}');
      expect(locale.fromAbroad).to.contain('+');
      for (const name of [
        'fromAbroad',
        'fromAbroadBesideList',
        'waiting',
        'reachOffer',
        'search',
        'noMatch',
        'close',
      ])
        expect(locale[name] === en[name], name).to.equal(tag === 'en');
      for (const [name, wording] of Object.entries(locale.forOneNumber))
        expect(wording.includes('{text}'), name).to.equal(en.forOneNumber[name].includes('{text}'));
    });

    it(`${tag} shows an extension in a form that reads back`, () => {
      const stored = '74957221625;ext=12 79081271669';
      const shown = formatPhones(stored, { locale: tag });
      const { extension, isExtensionSuffix } = locales[at].default;
      expect(shown).to.contain(isExtensionSuffix ? 'ext.' : extension);
      expect(formatPhones(stored, { locale: tag, country: 'RU' })).to.contain(extension);
      expect(parsePhones(shown, { extensions: true }).value).to.equal(stored);

      const long = '74957221625;ext=7221626';
      const options = { locale: tag, extensions: true, dropRemarks: true, phoneCode: '7495' };
      expect(parsePhones(formatPhones(long, options), options).value).to.equal(long);
    });
  });

  describe('the newer words for an extension are remarks before anything but a few last digits', () => {
    const [A, B] = ['74957221625', '79081271669'];
    const all = locales.map((locale) => locale.default);
    // Slovene shares its word with Italian, where it counts anywhere.
    const isSuffix = (word) => all.every((one) => one.extension !== word || one.isExtensionSuffix);
    const words = all.map(({ extension }) => extension).filter(isSuffix);
    for (const [text, stored] of [
      ['WORD 8 908 127-16-69', B],
      ['8 495 722-16-25 WORD 8 (908) 127-16-69', `${A} ${B}`],
      ['8 495 722-16-25 (WORD 908/127-16-69)', `${A} ${B}`],
      ['тел. 8 495 722-16-25 WORD: 7221626', `${A} 74957221626`],
      ['8 495 722-16-25 WORD 9:00-18:00', A],
      ['8 495 722-16-25 WORD 24/7', A],
    ]) {
      it(text, () => {
        expect(words).to.include('daxili');
        for (const word of words) {
          const options = { dropRemarks: true, extensions: true, phoneCode: '7495' };
          expect(parsePhones(text.replace('WORD', word), options).value, word).to.equal(stored);
        }
      });
    }
  });

  describe('where a newer word is taken for a remark, the first suggestion keeps the extension', () => {
    const [FIRST, SECOND] = ['74957221625;ext=12', '79081271669'];
    for (const [typed, stored] of [
      [' 8 908 127-16-69', `${FIRST} ${SECOND}`],
      [' / 8 908 127-16-69', `${FIRST} ${SECOND}`],
      [' and 8 908 127-16-69', `${FIRST} ${SECOND}`],
      [' (office)', FIRST],
      ['345', `${FIRST}345`],
      ['34567', `${FIRST}34567`],
    ]) {
      it(JSON.stringify(typed), () => {
        for (const locale of ['az', 'ur', 'is']) {
          const options = { locale, extensions: true, phoneCode: '7495' };
          const word = locales[TAGS.indexOf(locale)].default.extension;
          const text = `(+7 495) 722-16-25 ${word} 12${typed}`;
          const [{ start, end, suggestions }] = parsePhones(text, options).problems;
          const mended = text.slice(0, start) + suggestions[0] + text.slice(end);
          expect(parsePhones(mended, options).value, locale).to.equal(stored);
        }
      });
    }
  });

  it('Serbian has both alphabets', () =>
    expect(say('required', 'sr-Latn-RS'))
      .to.match(/^[A-ZĐŽĆČŠ][a-zđžćčš ]+\.$/)
      .and.not.equal(en.problems.required));

  it('a language that arrives later leaves the page’s own words', () => {
    registerLocale('x-own', { ...en, problems: { required: 'Ours.' } });
    registerFullLocale('x-own', en);
    expect(say('required', 'x-own')).to.equal('Ours.');
  });

  it('says what the code says, in a language that has no reasons', () => {
    registerLocale('x-old', { ...en, reasons: undefined, problems: { 'too-short': 'Short.' } });
    expect(say('too-short', 'x-old', { reason: 'service-number' })).to.equal('Short.');
  });

  it('falls back from region to language to English', () => {
    for (const tag of ['pt-BR', 'PT_br'])
      expect(say('required', tag)).to.equal(say('required', 'pt'));
    for (const tag of ['zu', '', undefined, 'constructor'])
      expect(say('required', tag)).to.equal(en.problems.required);
  });

  it('serves the other tags of Norwegian and of traditional Chinese', () => {
    const SERVED = {
      'no-NO': 'nb',
      'zh-TW': 'zh-Hant',
      'zh-HK': 'zh-Hant',
      'zh-Hant-TW': 'zh-Hant',
      'zh-CN': 'zh',
    };
    for (const [tag, own] of Object.entries(SERVED))
      expect(say('required', tag)).to.equal(say('required', own));
  });

  it('serves Nynorsk, and the former codes of Hebrew and Indonesian', () => {
    for (const [tag, own] of Object.entries({ nn: 'nb', 'iw-IL': 'he', in_ID: 'id' }))
      expect(say('required', tag))
        .to.equal(say('required', own))
        .and.not.equal(en.problems.required);
  });

  it('has the Portuguese of Portugal, unless the page has its own Portuguese', () => {
    const mobile = (tag) =>
      /celular|telemóvel|móvel/.exec(say('wrong-type', tag, { reason: 'not-mobile' }))[0];
    expect(['pt', 'pt-BR', 'pt-PT', 'pt_AO'].map(mobile)).to.eql([
      'celular',
      'celular',
      'telemóvel',
      'telemóvel',
    ]);
    registerLocale('pt', {
      ...locales[TAGS.indexOf('pt')].default,
      reasons: { 'not-mobile': 'Um móvel.' },
    });
    expect(mobile('pt-PT')).to.equal('móvel');
  });

  it('chooses plurals by the rules of the language', () => {
    const noun = (tag) =>
      [1, 3, 5, 21].map((count) => say('too-few', tag, { count }).split(' ').at(-1)).join(' ');
    expect(noun('en')).to.equal('number. numbers. numbers. numbers.');
    expect(noun('ru')).to.equal('номера. номеров. номеров. номера.');
    expect(noun('pl')).to.equal('numer. numery. numerów. numerów.');
  });

  it('quotes text as it is, and shortens a long one between characters', () => {
    expect(say('too-short', 'en', { text: '$& {count}' })).to.contain('“$& {count}”');
    expect(say('too-long', 'en', { text: `1${'😀'.repeat(99)}` })).to.contain(
      `“1${'😀'.repeat(39)}…”`,
    );
  });
});
