import { describe, it } from 'node:test';
import { expect } from 'chai';
import { getCountries, getExampleNumber } from 'libphonenumber-js/max';
import examples from 'libphonenumber-js/mobile/examples';
import { choosePlan } from '../../dist/core/plans/choose-plan.js';
import { describeProblem, formatPhones, parsePhones } from '../../dist/core/index.js';
import '../../dist/international/index.js';
import { outcome, reads } from '../support/tables.mjs';

const LONDON = '+442079460958';

reads('United States', { country: 'US' }, [
  ['0044 20 7946 0958', LONDON],
  ['44 20 7946 0958', LONDON],
  ['442 079 460 958', 'too-long'],
  ['41555501234', 'too-long'],
  ['011 999 1234567', 'no-such-number'],
  ['212 555 012', 'too-short'],
  ['555-0123', 'missing-area-code'],
  ['1', 'too-short'],
  ['+4', 'too-short'],
  ['+44-20-7946-0958-0958-0958-0958', 'too-long'],
  ['12345678901234567890', 'too-long'],
  ['1 212 555 0123 1 212 555 0124', '+12125550123 +12125550124'],
  ['1 800 356 9377, 555-0124', 'missing-area-code: 555-0124'],
]);

reads('United Kingdom', { country: 'GB' }, [
  ['2079460958', LONDON],
  ['0161 496', 'too-short'],
  ['442079460958', LONDON],
  ['12125550123', '+12125550123'],
  ['+44 (0)20 7946 0958, 7946 0959', `${LONDON} +442079460959`],
  ['07400 123456, 123457', 'missing-area-code: 123457'],
]);

reads('Germany, where lengths vary', { country: 'DE' }, [
  ['7654321', 'missing-area-code'],
  ['030 1234567, 7654321', '+49301234567 +49307654321'],
  ['030 1234567, 765432', 'missing-area-code: 765432'],
  ['030 1234567/68', 'ambiguous'],
  ['030 12345 54321', 'ambiguous'],
  ['030 123456 654321', '+4930123456 +4930654321'],
  ['089 / 12 34 56 78', '+498912345678'],
  ['4921 1234567', 'ambiguous'],
  ['49 211 234567, 49301234567', '+49211234567 +49301234567'],
]);

reads('Berlin', { country: 'DE', phoneCode: '+49 30' }, [
  ['7654321', '+49307654321'],
  ['030 123 456 789', '+4930123456789'],
  ['(089) 1234567, 123456', 'ambiguous: 123456'],
]);

reads('Russia keeps the rules of the default plan', { country: 'RU', phoneCode: '495' }, [
  ['722-16-25', '+74957221625'],
  ['8 (351) 722-16-2', 'too-short'],
  ['+7 835 172 21 622', 'too-long'],
  ['33123456789 375291234567', '+33123456789 +375291234567'],
  ['00 44 20 7946 0958', LONDON],
]);

reads('lenient, with a zero too many', { country: 'AE', lenient: true }, [
  ['+971 009278047', 'no-such-number'],
]);
reads('Belarus', { country: 'BY' }, [['84951234567', 'no-such-number']]);
reads('Tajikistan', { country: 'TJ' }, [['007004832', '+992007004832']]);
reads('Luxembourg', { country: 'LU' }, [['+352 7082 33475', '+352708233475']]);
reads('Åland', { country: 'AX', countries: ['AX'] }, [['041 2345678', '+358412345678']]);
reads('a trunk prefix in phone-code', { country: 'GB', phoneCode: '44020' }, [
  ['7946 0958', 'no-such-number'],
]);
reads('Brazil', { country: 'BR', phoneCode: '5511' }, [['98765-4321', '+5511987654321']]);
reads('Italy', { country: 'IT' }, [['393 123 4567', '+393931234567']]);
reads('India', { country: 'IN' }, [['9118001234, 919876543210', '+919118001234 +919876543210']]);
reads('Lebanon', { country: 'LB' }, [['+52 628 500 2431, 7 287 592', 'too-short: 7 287 592']]);
reads('Argentina', { country: 'AR', phoneCode: '5411' }, [
  ['011 15-2345-6789', '+5491123456789'],
  ['4345-6789', '+541143456789'],
]);

reads('countries', { country: 'CA', countries: ['ca', 'XX'] }, [
  ['416 555 0123, 800 356 9377', '+14165550123 +18003569377'],
  ['212 555 0123', 'unsupported-country'],
  ['+800 1234 5678', 'unsupported-country'],
  ['+44 800 123 4567', 'unsupported-country'],
]);

reads('types', { country: 'GB', types: ['toll-free', 'fixed-line'] }, [
  ['0800 123 4567, +1 212 555 0123', '+448001234567 +12125550123'],
  ['020 7946 0958 07400 123456', 'wrong-type: 07400 123456'],
]);

reads('lenient', { country: 'CA', lenient: true, types: ['mobile'], countries: ['CA'] }, [
  ['999 555 0123', '+19995550123'],
  ['555-0124', 'missing-area-code'],
  ['999 555 012', 'too-short'],
]);

describe('the international plan', () => {
  it('reads the example of every region in both forms, and brings it back from shown', () => {
    for (const country of getCountries()) {
      const example = getExampleNumber(country, examples);
      const forms = [example.formatNational(), example.formatInternational(), example.number];
      const stored = forms.map(() => example.number).join(' ');
      expect(outcome(forms.join(', '), { country }), country).to.equal(stored);
      expect(outcome(formatPhones(stored, { country }), { country }), country).to.equal(stored);
    }
  });

  it('shows the international form where the national one would read as another number', () => {
    expect(formatPhones('+2413435187', { country: 'GA' })).to.equal('+241 3 43 51 87');
    expect(formatPhones('+78001003132', { country: 'BY' })).to.equal('+7 800 100-31-32');
  });

  it('shows a number that is stored but not valid, and leaves other text alone', () => {
    expect(formatPhones('73105550123 112', { country: 'RU' })).to.equal('+7 310 555-01-23, 112');
    expect(formatPhones('79081271669', { country: 'GB' })).to.equal('+7 908 127-16-69');
    expect(formatPhones('79081271669', { country: 'DE' })).to.equal('79081271669');
    expect(formatPhones('+4402079460958', { country: 'GB' })).to.equal('+4402079460958');
  });

  it("gives an example of the field's country where it helps", () => {
    const [short, extension] = parsePhones('020 79, 020 7946 0958 x1', { country: 'GB' }).problems;
    expect(describeProblem(short)).to.contain(getExampleNumber('GB', examples).formatNational());
    expect(extension).not.to.have.property('example');
  });

  it('throws on an unknown country', () => {
    for (const country of ['UK', 'constructor']) {
      expect(() => parsePhones('', { country })).to.throw(RangeError, country);
    }
  });

  it('lists the options that it cannot use', () => {
    const options = { country: 'DE', phoneCode: '6221', countries: ['UK'], types: ['cell'] };
    expect(choosePlan(options).mistakes.join()).to.match(/"UK".*"cell".*"6221"/);
    expect(outcome('1234567', options)).to.equal('missing-area-code: 1234567');
  });
});
