/** Turns on the guess of a visitor's country, and the picker. */
import { register } from '../registry.js';
import { guess } from './guess.js';
import { visitorKits } from './kit.js';
import { CountryPicker } from './picker.js';
import { Regions } from './regions.js';

register(visitorKits, 'international', {
  guess,
  listCountries: (isAllowed, fetchable) => new Regions(isAllowed, fetchable),
  createPicker: (owner) => new CountryPicker(owner),
});
