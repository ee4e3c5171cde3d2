// Builds a commit with its own build script and today's dependencies, so that only our code differs.
import { exec } from 'node:child_process';
import { createHash } from 'node:crypto';
import { cpSync, existsSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { checkOut, hashOf } from '../support/releases.mjs';

/** What `npm run build` has left in the working tree. */
export const TODAY = 'today';

const dependencies = createHash('sha1').update(readFileSync('package-lock.json')).digest('hex');

/** Returns the folder that has the build's `dist/`. */
export async function build(commit) {
  if (commit === TODAY) return resolve('.');
  const kept = resolve('node_modules/.cache/replay', `${hashOf(commit)}-${dependencies}`);
  if (existsSync(join(kept, 'package.json'))) return kept;
  const folder = checkOut(commit);
  try {
    symlinkSync(resolve('node_modules'), join(folder, 'node_modules'), 'junction');
    await promisify(exec)('npm run build', { cwd: folder });
    // The manifest comes last, since it marks a build as whole.
    for (const name of ['dist', 'package.json'])
      cpSync(join(folder, name), join(kept, name), { recursive: true });
  } finally {
    rmSync(folder, { recursive: true });
  }
  return kept;
}
