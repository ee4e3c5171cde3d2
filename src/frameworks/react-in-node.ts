'use client';

// `/react` in Node: see in-node.ts. Next.js with webpack allows no `export *` in a client module.
import '../visitor/index.js';

export {
  describeProblem,
  formatPhones,
  parsePhones,
  PhoneList,
  PhoneListField,
  PhoneListInput,
  phoneListSchema,
  registerLocale,
} from './react.js';
