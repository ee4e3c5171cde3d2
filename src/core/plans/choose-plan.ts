import { sharedTable } from '../../registry.js';
import { DefaultPlan } from './default-plan.js';
import type { Plan } from './plan.js';
import type { PhoneOptions } from '../types.js';

export const plans = sharedTable<(options: PhoneOptions) => Plan>('plans');

/** Throws if `country` is unknown, or the plan that knows countries is not loaded. */
export function choosePlan(options: PhoneOptions): Plan {
  if (!options.country) return new DefaultPlan(options);
  const makePlan = plans.get('international');
  if (!makePlan) throw new Error("country needs import 'phone-list-field/international'");
  return makePlan(options);
}
