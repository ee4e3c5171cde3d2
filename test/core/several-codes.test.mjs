import { it } from 'node:test';
import { expect } from 'chai';
import { formatPhones } from '../../dist/core/index.js';
import { choosePlan } from '../../dist/core/plans/choose-plan.js';
import '../../dist/international/index.js';
import { offers, reads } from '../support/tables.mjs';

const MOSCOW = { phoneCode: '7495, 7499' };
const inBoth = (...locals) =>
  ['495', '499'].map((code) => locals.map((local) => `(+7 ${code}) ${local}`).join(', '));

for (const [plan, options, plus] of [
  ['the default plan', MOSCOW, ''],
  ['country RU', { ...MOSCOW, country: 'RU' }, '+'],
]) {
  offers(`several codes in ${plan} are offered in their order`, options, [
    ['640-31-17', 'which-city', ...inBoth('640-31-17')],
    ['(+7 499) 640-31-16, 640-31-17', 'which-city', ...inBoth('640-31-17')],
    ['(499) 640-31-16, 8 916 504-82-73, 640-31-17', 'which-city', ...inBoth('640-31-17')],
    ['(812) 640-31-16, 640-31-17', 'ambiguous', '+7 812 640-31-17', ...inBoth('640-31-17')],
    ['640-31-17/18', 'shortened', ...inBoth('640-31-17', '640-31-18')],
    ['640-31-17, 18', 'which-city', ...inBoth('640-31-17', '640-31-18')],
    ['640-31-17640-31-18', 'run-together', ...inBoth('640-31-17', '640-31-18')],
    ['640,31,17', 'split-up', ...inBoth('640-31-17')],
    ['(499) 640-31-17 (склад), 640-31-18', 'remark', inBoth('640-31-17', '640-31-18')[1]],
  ]);

  reads(`a landline just before completes a local number in ${plan}`, options, [
    ['8 (499) 640-31-16, 640-31-17', `${plus}74996403116 ${plus}74996403117`],
    ['84996403116; 6403117', `${plus}74996403116 ${plus}74996403117`],
  ]);
}

offers('three codes at most', { country: 'US', phoneCode: '1212, 1646, 1332, 1917' }, [
  ['555-0164', 'ambiguous', '(212) 555-0164', '(646) 555-0164', '(332) 555-0164'],
]);

reads('a local number that only one code fits', { phoneCode: '7495,73512' }, [
  ['63-40-17, 640-31-17', '73512634017 74956403117'],
]);

reads('a comma after the country code is punctuation', { country: 'GB', phoneCode: '+44, 20' }, [
  ['7946 0958', '+442079460958'],
]);

for (const [options, local, stored, ...refused] of [
  [{ phoneCode: '78,452' }, '22-16-25', '78452221625', ['722-16-25', 'missing-area-code']],
  [{ phoneCode: '73,512' }, '22-16-25', '73512221625'],
  [{ phoneCode: '7,495' }, '722-16-25', '74957221625'],
  [{ phoneCode: '734,145' }, '2-16-25', '73414521625'],
  [{ phoneCode: '78,452', country: 'RU' }, '22-16-25', '+78452221625'],
  [{ phoneCode: '4,420', country: 'GB' }, '7946 0958', '+442079460958'],
  [{ phoneCode: '441,442', country: 'GB' }, '234567', '+441442234567'],
  [{ phoneCode: '493,491', country: 'DE' }, '412345', '+493491412345'],
  [{ phoneCode: '1,212', country: 'US' }, '555-0164', '+12125550164'],
]) {
  reads(`a thousands separator parts no codes: ${JSON.stringify(options)}`, options, [
    [local, stored],
    ...refused,
  ]);
}

offers('short codes can still be listed', { country: 'AU', phoneCode: '612,613' }, [
  ['9374 4000', 'which-city', '(02) 9374 4000', '(03) 9374 4000'],
]);

it('each code is shown in the home form, the first gives the example, and a wrong one is named', () => {
  expect(formatPhones('74996403117 74956403117 78126403117', MOSCOW)).to.equal(
    '(+7 499) 640-31-17, (+7 495) 640-31-17, +7 812 640-31-17',
  );
  const { placeholder, mistakes } = choosePlan({ phoneCode: '7499, 1, 7495' });
  expect([placeholder, mistakes]).to.eql([
    '(+7 499) 234-56-78',
    ['phone-code "1" is not a code like 7495'],
  ]);
});

for (const [options, stored] of [
  [{ phoneCode: '4930, 040', country: 'DE' }, '+49307221625'],
  [{ phoneCode: '1212, 646', country: 'US' }, '+12127221625'],
  [{ phoneCode: '0, 7495' }, '74957221625'],
  [{ phoneCode: '7495,77' }, '74957221625'],
]) {
  reads(`a wrong part is not joined to a whole code: ${options.phoneCode}`, options, [
    ['7221625', stored],
  ]);
}
