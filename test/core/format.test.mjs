import { describe, it } from 'node:test';
import { expect } from 'chai';
import { formatPhones } from '../../dist/core/index.js';

describe('formatPhones', () => {
  const rows = [
    [null, ''],
    [' \n', ''],
    ['79081271669\n74957221625', '+7 908 127-16-69, +7 495 722-16-25'],
    ['33123456789', '+33123456789'],
    ['74957221625;ext=12', '+7 495 722-16-25 ext. 12'],
    ['71234567890', '71234567890'],
    ['+49 30123456789', '+49 30123456789'],
    ['79081271669 +442079460958', '+7 908 127-16-69, +442079460958'],
  ];
  for (const [stored, shown] of rows) {
    it(JSON.stringify(stored), () => expect(formatPhones(stored)).to.equal(shown));
  }
});
