// Builds the Django app's wheel from the build that is there, and prints its path.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

const BUILD = `import sys
from setuptools import build_meta
print(build_meta.build_wheel(sys.argv[1]))`;

// setuptools leaves its own files beside the source, so it works on a copy.
const copy = mkdtempSync(join(tmpdir(), 'phone-list-field-'));
const wheels = resolve('demo/django/wheels');
try {
  const filter = (path) => !path.endsWith('__pycache__');
  for (const name of ['pyproject.toml', 'phone_list'])
    cpSync(`demo/django/${name}`, join(copy, name), { recursive: true, filter });
  cpSync('LICENSE', join(copy, 'LICENSE'));
  cpSync('dist/LICENSES.txt', join(copy, 'LICENSES.txt'));
  mkdirSync(wheels, { recursive: true });
  const options = { cwd: copy, encoding: 'utf8', stdio: 'pipe' };
  const printed = execFileSync(process.env.PYTHON ?? 'python3', ['-c', BUILD, wheels], options);
  console.log(join(wheels, printed.trim().split('\n').at(-1)));
} finally {
  rmSync(copy, { recursive: true });
}
