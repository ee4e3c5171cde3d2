import { registry, releaseTable } from '../../registry.js';
import { DefaultPlan } from './default-plan.js';
import { limitsKinds, type Plan, type PlanOptions } from './plan.js';

export const plans = releaseTable<(options: PlanOptions) => Plan>('plans');

const defaultPlan = (options: PlanOptions) => new DefaultPlan(options);
const PLAIN = defaultPlan({});

/** Equal options share a plan, and with it all that the plan has worked out. */
const made = new WeakMap<object, Map<string, Plan>>();
const MOST_KEPT = 256;

/** The options that a plan depends on. */
const OF_PLAN = [
  'country',
  'phoneCode',
  'countries',
  'excludeCountries',
  'types',
  'lenient',
  'display',
  'visitorCountry',
  'siteCountry',
  'languageCountry',
] as const;

/** Throws if `country` is unknown, or the plan that knows countries is not loaded. */
export function choosePlan(options: PlanOptions): Plan {
  const { country, phoneCode, types } = options;
  if (!country && !phoneCode && !limitsKinds(options)) return PLAIN;
  const makePlan = country ? plans.get('international') : defaultPlan;
  if (!makePlan)
    throw new Error(
      "country needs import 'phone-list-field/international', or its own entry in /countries",
    );

  const kept = made.get(makePlan) ?? new Map<string, Plan>();
  const key = [registry.version, ...OF_PLAN.map((name) => `${options[name]}`)].join('|');
  if (!kept.has(key)) {
    if (kept.size >= MOST_KEPT) kept.clear();
    made.set(makePlan, kept.set(key, makePlan({ ...options, types: types && [...types] })));
  }
  return kept.get(key)!;
}
