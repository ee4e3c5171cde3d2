import { existsSync } from 'node:fs';
import { delimiter, isAbsolute, join } from 'node:path';

/** The first of these programs that exists. A bare name is looked for on PATH. */
export function findProgram(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names
    .filter(Boolean)
    .flatMap((name) => (isAbsolute(name) ? name : folders.map((folder) => join(folder, name))))
    .find((path) => existsSync(path));
}

/** The field guesses a country from the time zone, so a test must not depend on the machine's. */
export const environmentIn = (timeZone = 'UTC') => ({ ...process.env, TZ: timeZone });
