import { describe, it } from 'node:test';
import { expect } from 'chai';
import { phoneListSchema } from '../../dist/core/index.js';

const validate = (text, options) => phoneListSchema(options)['~standard'].validate(text);
const messages = (...given) => validate(...given).issues.map(({ message }) => message);

describe('phoneListSchema', () => {
  it('gives stored text, by the options', () => {
    expect(validate('722-16-25, 7221625', { phoneCode: '7495', unique: true })).to.eql({
      value: '74957221625',
    });
    expect([validate(' , '), validate(null)]).to.eql([{ value: '' }, { value: '' }]);
  });

  it('has an issue for each problem, in the language asked for', () => {
    expect(messages('нет, 8 908', { locale: 'ru' })).to.eql([
      '«нет» не похоже на номер телефона. Удалите эту запись.',
      'В «8 908» не хватает цифр. Введите номер полностью.',
    ]);
  });

  it('refuses an empty list if required, and whatever is no text', () => {
    for (const given of [
      [' , ', { required: true }],
      [undefined, { required: true }],
      [79081271669],
      [['79081271669']],
    ])
      expect(messages(...given)).to.eql(['Enter a phone number.']);
  });
});
