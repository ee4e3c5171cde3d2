/** Turns on `country` in the core, for whichever countries' data is loaded. */
import { plans } from '../core/plans/choose-plan.js';
import { register } from '../registry.js';
import { internationalPlan } from './plan.js';

register(plans, 'international', internationalPlan);
