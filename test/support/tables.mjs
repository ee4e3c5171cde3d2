import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { expect } from 'chai';
import { formatPhones, parsePhones } from '../../dist/core/index.js';

export function readLines(url) {
  const lines = readFileSync(url, 'utf8').trim().split('\n');
  return lines.map((line) => JSON.parse(line));
}

/** The stored text, or else each problem as `code: quoted text`. */
export function outcome(text, options) {
  const { value, problems } = parsePhones(text, options);
  return value ?? problems.map(({ code, text }) => `${code}: ${text}`).join(' | ');
}

/** One test for each `[text, outcome]`. An outcome that is only a code quotes the whole text. */
export function reads(title, options, rows) {
  describe(title, () => {
    for (const [text, expected] of rows) {
      it(JSON.stringify(text), () => {
        const whole = /^[-a-z]+$/.test(expected) ? `${expected}: ${text}` : expected;
        expect(outcome(text, options)).to.equal(whole);
      });
    }
  });
}

/** One test for each line of a case file: `text` gives `value`, or `stored` gives `display`. */
export function holds(cases) {
  for (const { text, value, problem, stored, display, ...options } of cases) {
    it(JSON.stringify([text ?? stored, options]), () => {
      if (text === undefined) return void expect(formatPhones(stored, options)).to.equal(display);
      const result = parsePhones(text, options);
      expect(result.value).to.equal(value);
      if (problem) expect(result.problems.map(({ code }) => code)).to.include(problem);
      if (value) expect(outcome(formatPhones(value, options), options)).to.equal(value);
    });
  }
}

/** One test for each `[text, reason or code, ...suggestions]` of a text with one problem. */
export function offers(title, options, rows) {
  describe(title, () => {
    for (const [text, cause, ...suggestions] of rows) {
      it(JSON.stringify(text), () => {
        const { problems } = parsePhones(text, options);
        const found = problems.map((one) => [one.reason ?? one.code, ...(one.suggestions ?? [])]);
        expect(found).to.eql([[cause, ...suggestions]]);
        const [{ start, end }] = problems;
        for (const suggestion of suggestions) {
          const mended = text.slice(0, start) + suggestion + text.slice(end);
          expect(parsePhones(mended, options).problems, mended).to.eql([]);
        }
      });
    }
  });
}
