import { fileURLToPath } from 'node:url';

// Only because the package is a link to this checkout, which has a lock file of its own.
export default { outputFileTracingRoot: fileURLToPath(new URL('../..', import.meta.url)) };
