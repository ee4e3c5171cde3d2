/** Turns on the guess of a visitor's country, and the picker. */
import { register } from '../registry.js';
import { guessCountry } from './guess.js';
import { visitorKits } from './kit.js';
import { CountryPicker } from './picker.js';
import { Regions } from './regions.js';

register(visitorKits, 'international', {
  guessCountry,
  listCountries: (allowed, fetchable) => new Regions(allowed, fetchable),
  createPicker: () => new CountryPicker(),
});
