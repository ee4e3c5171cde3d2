// The releases, which tests take from the repository's history.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** The oldest first. */
export const RELEASES = ['6357935', '3f9888d', 'd09b330', '9c5542a'];

export function hashOf(commit) {
  const asked = ['rev-parse', '--verify', '--quiet', `${commit}^{commit}`];
  const { status, stdout } = spawnSync('git', asked, { encoding: 'utf8' });
  if (status === 0) return stdout.trim();
  throw new Error(
    `This test builds commit ${commit}, which is not in this clone. ` +
      'If the clone is shallow, run `git fetch --unshallow`.',
  );
}

/** Puts a commit's files, or those under `paths`, into a new folder. The caller removes it. */
export function checkOut(commit, ...paths) {
  const input = execFileSync('git', ['archive', hashOf(commit), ...paths], { maxBuffer: Infinity });
  const folder = mkdtempSync(join(tmpdir(), 'phone-list-field-'));
  execFileSync('tar', ['-x', '-C', folder], { input });
  return folder;
}
