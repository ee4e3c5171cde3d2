/** Turns on `country`, for whichever countries' data is loaded. */
import { plans } from '../core/plans/choose-plan.js';
import { register } from '../registry.js';
import { guessCountry } from '../visitor/guess.js';
import { visitorKits } from '../visitor/kit.js';
import { CountryPicker } from '../visitor/picker.js';
import { internationalPlan } from './plan.js';

register(visitorKits, 'international', { guessCountry, createPicker: () => new CountryPicker() });
register(plans, 'international', internationalPlan);
