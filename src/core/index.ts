export { registerLocale, type Locale, type Plural } from '../locales/index.js';
export { formatPhones } from './format.js';
export { describeProblem } from './messages.js';
export { parsePhones } from './parse.js';
export { phoneListSchema, type PhoneListSchema } from './schema.js';
export type {
  ParseResult,
  Phone,
  PhoneOptions,
  PhoneType,
  Problem,
  ProblemCode,
  ProblemReason,
} from './types.js';
