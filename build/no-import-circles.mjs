// An ESLint rule. The plugins that have one pass over `import type`, which ties modules together too.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import ts from 'typescript';

const resolved = (file, specifier) => resolve(dirname(file), specifier.replace(/\.js$/, '.ts'));

function importsOf(file) {
  if (!existsSync(file)) return [];
  return ts
    .preProcessFile(readFileSync(file, 'utf8'))
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName }) => resolved(file, fileName));
}

/** The files on a way of imports from `file` to `goal`, if there is one. */
function wayTo(goal, file, seen = new Set()) {
  if (file === goal) return [file];
  if (seen.has(file)) return;
  seen.add(file);
  for (const next of importsOf(file)) {
    const way = wayTo(goal, next, seen);
    if (way) return [file, ...way];
  }
}

export const noImportCircles = {
  meta: { type: 'problem' },
  create: ({ filename, cwd, report }) => ({
    'ImportDeclaration, ExportNamedDeclaration, ExportAllDeclaration'({ source }) {
      if (!source?.value.startsWith('.')) return;
      const way = wayTo(filename, resolved(filename, source.value));
      const names = way?.map((file) => relative(cwd, file)).join(' → ');
      if (way) report({ node: source, message: `A circle of imports: ${names}` });
    },
  }),
};
