// Checks the package as it would be published, from the build that is there.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const folder = mkdtempSync(join(tmpdir(), 'phone-list-field-'));
const run = (tool, ...given) => execFileSync('npx', [tool, ...given], { stdio: 'inherit' });

try {
  // Packing a copy that has no scripts spares another build.
  const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
  for (const file of manifest.files) cpSync(file, join(folder, file), { recursive: true });
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }));
  const packed = execFileSync('npm', ['pack', '--silent'], { cwd: folder, encoding: 'utf8' });
  const tarball = join(folder, packed.trim());

  run('publint', '--strict', tarball);
  run('attw', tarball, '--entrypoints', 'core', 'international', 'locales/de');
  run(
    'attw',
    tarball,
    '--profile',
    'esm-only',
    '--entrypoints',
    '.',
    'elements',
    'react',
    'countries/de',
  );
} finally {
  rmSync(folder, { recursive: true });
}
