import { describe, it } from 'node:test';
import { expect } from 'chai';
import { getCountries, getExampleNumber, parsePhoneNumber } from 'libphonenumber-js/max';
import examples from 'libphonenumber-js/mobile/examples';
import { formatPhones, parsePhones } from '../../dist/core/index.js';
import { choosePlan } from '../../dist/core/plans/choose-plan.js';
import '../../dist/international/index.js';
import { numberingPlan, rangeOf } from '../../dist/international/library.js';
import { regionOf } from '../../dist/international/region.js';
import { offers, outcome, reads } from '../support/tables.mjs';

const ON = { extensions: true };

offers('endings in Argentina', { country: 'AR', phoneCode: '5411' }, [
  ['4952-3018 / 4127 / 4236', 'shortened', '011 4952-3018, 011 4952-4127, 011 4952-4236'],
  [
    '4952-3018 al 20',
    'shortened',
    '011 4952-3018, 011 4952-3019, 011 4952-3020',
    '011 4952-3018, 011 4952-3020',
  ],
  ['4952-3018, 4127/4236', 'shortened', '011 4952-4127, 011 4952-4236', '011 4127-4236'],
]);

offers('Germany', { country: 'DE' }, [
  ['089 2351846/47', 'shortened', '089 2351846, 089 2351847', '089 235184647'],
  ['0172 5316842-3', 'shortened', '0172 5316842, 0172 5316843', '0172 53168423'],
  ['+49 49 172 5316842', 'stray-prefix', '0172 5316842', '0491 725316842'],
  ['79165048273', 'ambiguous', '+7 916 504-82-73', '0791 65048273'],
  ['49 1522 531684', 'too-short'],
  ['089, 2351846', 'split-up', '089 2351846'],
  ['+49, 172 5316842', 'split-up', '0172 5316842'],
  ['089, 0172/5316842', 'too-short'],
  ['089 23518-10 bis -11', 'shortened', '089 2351810, 089 2351811'],
  ['089 2351846, 235184', 'missing-area-code', '089 235184'],
]);

offers('German lists with only spaces between their numbers', { country: 'DE' }, [
  ['030 415 08 15 030 484 54 53', 'run-together', '030 4150815, 030 4845453'],
  ['030 2312 0567 2312 0568', 'run-together', '030 23120567, 030 23120568'],
  ['0711 7356 2 0711 5221 0', 'run-together', '0711 73562, 0711 52210'],
  ['0711 26978 0711 64406 040 49477323', 'run-together', '0711 26978, 0711 64406, 040 49477323'],
  ['0049 30 2345678 0049 89 7654321', 'run-together', '030 2345678, 089 7654321'],
  ['228 351 089 77 221 3521 026', 'run-together', '0228 35108977, 0221 3521026'],
  ['0049 30 858 616 026 0049 211 45646 069 24', 'run-together', '030 858616026, 0211 4564606924'],
  ['+49 40 200 36 06221 900 400', 'run-together', '040 20036, 06221 900400'],
  ['040 41516 0 040 41516 50', 'run-together', '040 415160, 040 4151650'],
  ['040 41516 0 0171 1234567', 'run-together', '040 415160, 0171 1234567'],
  ['040 41516 0 / 040 41516 50', 'run-together', '040 415160, 040 4151650'],
  ['030 123 45 67 33203 123 456', 'run-together', '030 1234567, 033203 123456'],
  ['089 2180 0 0221 470 0', 'run-together', '089 21800, 0221 4700'],
  ['040 41516 0 0221 2210', 'run-together', '040 415160, 0221 2210'],
  ['0221 470 0 089 2180 0', 'run-together', '0221 4700, 089 21800'],
  ['089 31106 0 089 799 0 089 644 0', 'run-together', '089 311060, 089 7990, 089 6440'],
  [
    '0221 906 88 17 069 7540 09 530171 786 64 49',
    'run-together',
    '0221 9068817, 069 75400953, 0171 7866449',
  ],
  [
    '040 88462 5 0711 42008',
    'shortened',
    '040 88462, 040 88465, 0711 42008',
    '040 88462, 0711 42008',
    '040 884625, 0711 42008',
  ],
  ['030 12345 030 12', 'ambiguous', '030 1234503012'],
  ['0049 40 42838 040 12', 'ambiguous', '040 4283804012'],
  ['49 40 42838 040 12', 'ambiguous', '040 4283804012'],
  ['030 630 008 030 44', 'ambiguous', '030 63000803044'],
  ['0711 812303 0711 42', 'too-short'],
  ['0221 123456 / 7 0221 654321', 'shortened', '0221 123456, 0221 123457, 0221 654321'],
]);

offers('a German desk that looks like an area code, in a list', { country: 'DE' }, [
  ['089 123 45 069 12 089 123 45 069 13', 'run-together', '089 1234506912, 089 1234506913'],
  ['069 458 08 069 98 0171 2669478', 'run-together', '069 4580806998, 0171 2669478'],
  ['069 458 08 069 98 069 458 08 502 67', 'run-together', '069 4580806998, 069 4580850267'],
  ['0049 40 42838 040 12 0049 40 42838 040 13', 'run-together', '040 4283804012, 040 4283804013'],
  ['0171 1234567 / 040 42838 040 12', 'run-together', '0171 1234567, 040 4283804012'],
]);

offers('a German list that may end in a desk or in a begun number', { country: 'DE' }, [
  ['0171 1234567 089 123 45 069 12', 'run-together'],
  ['030 123456 089 123456 069 1', 'run-together'],
  ['0221 123456 0221 654321 0221 12', 'run-together'],
  ['030 23125000 030 23125007 030 2', 'run-together'],
]);

reads('a German number holds no other’s area code', { country: 'DE' }, [
  ['0151 7537 8978 0221 71 3087 0171 752 1234 0171 7', 'ambiguous'],
  ['089 570596-16 030 675890-58 0221 3695-74 0221 5', 'ambiguous'],
  ['06221 63540 0151 68373436 0221 734256 0221 57', 'ambiguous'],
  ['+49 221 123456 0221 12', 'too-short: 0221 12'],
  ['+49 30 123456 030 12', 'ambiguous'],
  ['7 0221 654321', 'ambiguous'],
  ['221 470 0221-5', '+4922147002215'],
  ['089 123 45 040-0', '+4989123450400'],
  ['0228 99 305 0228-0', '+492289930502280'],
  ['40 683 069 84 / 40 683 069 85', '+494068306984 +494068306985'],
  ['341 9046 092 341 985 089 0', '+493419046092 +493419850890'],
  ['7531 663 511 7531 747 069 9', '+497531663511 +4975317470699'],
  ['089 123 45 089 0', '+4989123450890'],
  ['089 123 45 069 12, 089 123 45 069 13', '+49891234506912 +49891234506913'],
  ['089 283910 04651 4609 / 04651 62152', '+4989283910 +4946514609 +49465162152'],
  ['+49 0221 654321', '+49221654321'],
  ['0221 537 0221', '+492215370221'],
  ['089 12345 089', '+498912345089'],
  ['0171 1234567 030 18580 01 23', '+491711234567 +4930185800123'],
  ['0221 537 0380 221 23 0709', '+492215370380 +49221230709'],
  ['0151 320 78233 221 666 0159 151 407 13230', '+4915132078233 +492216660159 +4915140713230'],
]);

offers('a lone digit after a whole local number', { country: 'AT' }, [
  [
    '0316 123456 7 0664 1234567',
    'shortened',
    '0316 123456, 0316 123457, 0664 1234567',
    '0316 123456, 0664 1234567',
    '0316 1234567, 0664 1234567',
  ],
  ['01 51450 0 01 51450 12', 'run-together', '01 514500, 01 5145012'],
  ['0662 8072 0 0316 872 0', 'run-together', '0662 80720, 0316 8720'],
]);

reads('a desk that only looks like an area code', { country: 'DE' }, [
  ['030 18580 01 23 / 0171 1234567', '+4930185800123 +491711234567'],
  ['0171 1234567 030 18580 01 23', '+491711234567 +4930185800123'],
]);

reads('pairs that only look like an area code', { country: 'AT' }, [
  ['0664 1234567 01 58801 01 23', '+436641234567 +431588010123'],
  ['0662 76 52 56 01 641 01 38 0316 85 29 30', '+43662765256 +4316410138 +43316852930'],
]);

offers('the United States', { country: 'US' }, [
  ['+(516) 733-9025', 'stray-prefix', '(516) 733-9025', '+51 67 339025'],
  ['+011 44 20 7946 0958', 'stray-prefix', '+44 20 7946 0958'],
  ['1-888-NEW-CARS', 'letters', '(888) 639-2277'],
  ['(312) 555-0164 (O)', 'remark', '(312) 555-0164'],
  ['41555501234', 'too-long', '+41 55 550 12 34'],
  ['(310) 555-0', 'too-short'],
  ['312-555-0164 M-F 9-5', 'remark', '(312) 555-0164'],
  ['3,125,550,164', 'split-up', '(312) 555-0164'],
  ['1+312 555 0164', 'split-up', '(312) 555-0164'],
  ['911', 'service-number', ''],
]);

offers('suggestions keep to types', { country: 'GB', types: ['mobile'] }, [
  ['020 7946 0958 (office)', 'remark'],
  ['O7400 123456', 'letters', '07400 123456'],
]);

reads('marks inside numbers and between them, in Germany', { country: 'DE' }, [
  ['089 235184 - 0 / 089 614352 - 0', '+49892351840 +49896143520'],
  ['089 2351846 - 0711 / 6143527', '+49892351846 +497116143527'],
  ['0049 9355/18763 - 0049 5081/66406', '+49935518763 +49508166406'],
  ['034995 / 16646/16693/16558', '+493499516646 +493499516693 +493499516558'],
  ['(08022) 97 6769 / (09801) 6 6983', '+498022976769 +49980166983'],
  ['07227 95 46 03 / 03949 77 90 22', '+497227954603 +493949779022'],
  ['0811 / 337806 032 / 617767861', 'ambiguous'],
]);

reads(
  'a local number that is also a landline with no format',
  { country: 'DE', phoneCode: '49341' },
  [
    ['359047', '+49341359047'],
    ['0341 359096, 342297', '+49341359096 +49341342297'],
    ['0359047', '+49359047'],
  ],
);

reads('marks in Italy', { country: 'IT' }, [
  ['030 / 625 36 91 - 085 / 410 79 94', '+390306253691 +390854107994'],
  ['06 - 12 - 34 - 56 - 78', '+390612345678'],
  ['340 235.14.31 - 11', 'ambiguous'],
  ['019 8544316 / 0543 / 9124', 'too-long'],
]);

reads('a number after a foreign one', { country: 'BY' }, [
  ['+995 418 66 24 22, 8-01594-66-745', '+995418662422 +375159466745'],
]);

offers('an ending does not cut its number in two', { country: 'FI' }, [
  ['+358 (6) 2473 0251 / 64', 'shortened', '06 24730251, 06 24730264'],
]);

offers('a local number that is also a short national one', { country: 'PL' }, [
  ['(52) 302 31 66, 302 31 60', 'ambiguous', '52 302 31 60', '30 23 160'],
]);

offers('the same under phone-code', { country: 'PL', phoneCode: '4844' }, [
  ['302-38-63', 'ambiguous', '44 302 38 63', '30 23 863'],
]);

reads('a short home number after a foreign landline', { country: 'CV' }, [
  ['+1 506 234 5989, 961 9199', '+15062345989 +2389619199'],
]);

offers('Ukraine’s former prefix', { country: 'UA' }, [
  ['8 (044) 234-45-67', 'stray-prefix', '044 234 4567'],
  ['80671234567', 'stray-prefix', '067 123 4567'],
]);

offers('an outside line', { country: 'GB' }, [
  ['9 020 7946 0958', 'stray-prefix', '020 7946 0958'],
]);

offers('Luxembourg', { country: 'LU' }, [
  ['70 53 89 7048/45', 'shortened', '70 53 89 7048, 70 53 89 7045'],
]);

offers('Italy', { country: 'IT' }, [
  ['011 543238 / +39 011 543239 (cassa)', 'remark', '011 543239'],
  ['011 5432381-2-3', 'shortened', '011 543 2381, 011 543 2382, 011 543 2383'],
]);

offers('India', { country: 'IN' }, [
  ['00361 2540718', 'stray-prefix', '0361 254 0718', '+36 1 254 0718'],
  ['091 484 2701865', 'stray-prefix', '0484 270 1865'],
]);

offers('a region with one area code', { country: 'JE' }, [
  ['456789', 'missing-area-code', '01534 456789'],
]);

offers('a service number as short as a local one', { country: 'CA', phoneCode: '1416' }, [
  ['310-4455', 'ambiguous', '(416) 310-4455', '+1 310 4455'],
]);

offers('a carrier’s prefix that begins with 00', { country: 'TH' }, [
  ['0066 62 150 7690', 'ambiguous', '062 150 7690', '02 150 7690'],
]);

reads('Argentina’s mobiles', { country: 'AR', phoneCode: '5411', ...ON }, [
  ['(15) 5832-4710', '+5491158324710'],
  ['15-5832-4710 y 4952-3018 int. 21', '+5491158324710 +541149523018;ext=21'],
]);
reads('the area before an Argentine mobile', { country: 'AR' }, [
  ['(0351) 423-5860 / 15-612-7034', '+543514235860 +5493516127034'],
]);
reads('Brazil', { country: 'BR', ...ON }, [
  ['Fone: (21) 3852-4106 ramal 7 e 98765-2031', '+552138524106;ext=7 +5521987652031'],
  ['55 3222-4106', '+555532224106'],
]);
reads('Mexico’s old prefixes', { country: 'MX' }, [
  ['+52 1 33 1846 2057, 044 33 1846 2058', '+523318462057 +523318462058'],
  ['1 212 555 0123', 'too-long'],
]);
reads('France and overseas', { country: 'FR' }, [
  ['0692 31 48 57 ou 0590 27 48 57', '+262692314857 +590590274857'],
  ['0594 30 48 57, 0696 31 48 57, 0508 41 48 57', '+594594304857 +596696314857 +508414857'],
]);
reads('Martinique', { country: 'MQ' }, [['0598 93 36 61', '+596598933661']]);
reads('Réunion', { country: 'RE' }, [['01 42 31 48 57', '+33142314857']]);
reads('Germany and Austria', { country: 'DE', ...ON }, [
  ['089 235184-0 oder +43 1 5343510-20', '+49892351840 +431534351020'],
  ['0 41 01 / 56 41 07', '+494101564107'],
  ['Telefon 089 235184 Durchwahl 12', '+4989235184;ext=12'],
  ['03360 / 562948 - 089 / 2351846', '+493360562948 +49892351846'],
  ['+38 (067) 123-45-67', '+380671234567'],
]);
reads('Singapore', { country: 'SG' }, [['001 44 20 7946 0958', '+442079460958']]);
reads('Spain', { country: 'ES' }, [
  ['915 284 306 / 915 287 419 / 915 284 530', '+34915284306 +34915287419 +34915284530'],
]);
reads('China and Japan', { country: 'CN', ...ON }, [
  ['电话：010-65528817转21', '+861065528817;ext=21'],
  ['+81 3 5284 1096 内線21', '+81352841096;ext=21'],
]);

describe('a word that is a remark elsewhere', () => {
  for (const [text, home, abroad] of [
    ['+62 21 5701234 dan +62 21 5701235', 'ID', 'US'],
    ['+45 32 12 34 56 lokal 12', 'DK', 'PL'],
    ['+63 2 8282 6819 local 12', 'PH', 'ES'],
  ]) {
    it(`counts in ${home} and not in ${abroad}`, () => {
      expect(parsePhones(text, { country: home, ...ON }).problems).to.eql([]);
      expect(outcome(text, { country: abroad, ...ON })).to.contain('invalid-characters');
    });
  }
});

describe('what the plan takes from the metadata', () => {
  // A failure here means that the library changed: see whether habits.ts needs a line.
  it('agrees with the library’s example of each region', () => {
    for (const country of getCountries()) {
      const example = getExampleNumber(country, examples);
      const { usualLength, trunk, needsTrunk, dialOut } = regionOf(country);
      const national = example.formatNational().replace(/\D/g, '');
      expect(Math.abs(usualLength - example.nationalNumber.length), country).to.be.below(2);
      if (needsTrunk) expect(national.startsWith(trunk), country).to.equal(true);
      expect(dialOut.source, country).to.match(/^\^\(\?:.*\d/);
    }
  });

  it('gives the trunk prefixes that are common knowledge', () => {
    const trunks = ['DE', 'HU', 'BY', 'US', 'IT'].map((country) => regionOf(country).trunk);
    expect(trunks).to.eql(['0', '06', '8', '1', '']);
  });

  it('makes an example of each kind that a region has', () => {
    for (const country of getCountries()) {
      for (const type of ['mobile', 'fixed-line', 'toll-free']) {
        if (!rangeOf(numberingPlan(country), type)?.pattern()) continue;
        const { placeholder } = choosePlan({ country, types: [type] });
        const kind = parsePhoneNumber(placeholder, country).getType();
        expect(kind, `${country} ${placeholder}`).to.contain(type.toUpperCase().replace('-', '_'));
      }
    }
  });
});

describe('options and results of the international plan', () => {
  it('tells the kind of a number where the metadata does', () => {
    const text = '07400 123456, 020 7946 0958, 0800 123 4567, +1 212 555 0123';
    const types = parsePhones(text, { country: 'GB' }).phones.map(({ type }) => type);
    expect(types).to.eql(['mobile', 'fixed-line', 'toll-free', undefined]);
  });

  it('shows home numbers with their code under display: international', () => {
    const display = 'international';
    expect(formatPhones('+442079460958', { country: 'GB', display })).to.equal('+44 20 7946 0958');
    expect(formatPhones('+78001003132', { country: 'RU', display })).to.equal('+7 800 100-31-32');
  });
});

describe('commas stand between a number’s groups only if its code tells so', () => {
  for (const [country, text, meant] of [
    ['GB', '020, 7946, 0910, 020, 7946, 0911', ['020 7946 0910', '020 7946 0911']],
    ['US', '(212) 555-0123, 212, 555, 0124', ['(212) 555-0124']],
    ['US', '(212) 555-1200, 201, 202, 1300', ['(212) 555-1201, (212) 555-1202, (212) 555-1300']],
    ['US', '212-555-0211, 212, 213, 0214', ['(212) 555-0212, (212) 555-0213, (212) 555-0214']],
    ['GB', '020 7946 0019, 020, 0021, 0022', ['020 7946 0020, 020 7946 0021, 020 7946 0022']],
    ['GB', '020 7946 0005, 020, 0021, 0350', ['020 7946 0020, 020 7946 0021, 020 7946 0350']],
    ['UA', '050 132 6044, 045, 046, 6047', ['050 132 6045, 050 132 6046, 050 132 6047']],
    ['DE', '030, 123456, 030, 654321', ['030 123456', '030 654321']],
  ]) {
    it(text, () => {
      const { problems } = parsePhones(text, { country });
      expect(problems.map(({ suggestions }) => suggestions)).to.eql(meant.map((one) => [one]));
    });
  }
});
