// Where source files are, and what each is called in the package. Paths are relative to the project's root.
import { readdirSync } from 'node:fs';
import { posix } from 'node:path';

export const NAMESPACES = ['maps', 'iter', 'asyncIter'];

/** The public folders of src/, in the order of the reference. */
export const FOLDERS = {
  array: 'Arrays',
  search: 'Searching',
  sets: 'Set operations',
  sort: 'Sorting',
  group: 'Grouping and joins',
  math: 'Statistics',
  random: 'Randomness',
  'in-place': 'In place',
  palindrome: 'Palindromes',
  object: 'Objects',
  guard: 'Type guards',
  string: 'Strings',
  json: 'JSON',
  function: 'Functions',
  maps: 'Maps',
  iter: 'Lazy iterators',
  asyncIter: 'Async iterators',
  async: 'Concurrency',
  lazy: 'Chains',
  collections: 'Containers',
  immutable: 'Immutable containers',
};

export function sourceFiles() {
  return readdirSync('src', { recursive: true })
    .map((file) => `src/${file.replaceAll('\\', '/')}`)
    .filter((file) => file.endsWith('.ts'))
    .sort();
}

/**
 * A source file's place in dist/, which for a public file is its import path: `src/array/chunk.ts` is `chunk`.
 * All helpers go under `internal/`, which the package's `exports` hides.
 */
export function modulePath(file) {
  const [folder, ...rest] = file.replace(/^src\/|\.ts$/g, '').split('/');
  if (rest.length > 1 && folder !== 'internal') return posix.join('internal', folder, ...rest);
  if (rest.length === 0 || rest[0] === 'index') return folder;
  return folder === 'internal' || NAMESPACES.includes(folder) ? posix.join(folder, ...rest) : rest[0];
}

/** Every public export. `id` is how the barrel's users write it, and `path` what follows `sheaves/`. */
export function listExports() {
  const files = sourceFiles();
  return Object.keys(FOLDERS).flatMap((folder) =>
    files
      .filter((file) => posix.dirname(file) === `src/${folder}` && !file.endsWith('/index.ts'))
      .map((file) => {
        const path = modulePath(file);
        const name = posix.basename(path);
        const namespace = NAMESPACES.includes(folder) ? folder : undefined;
        return {
          file,
          folder,
          name,
          namespace,
          path,
          id: path.replace('/', '.'),
          isClass: /^[A-Z]/.test(name),
        };
      }),
  );
}

/** Whether an export is in `sheaves/lite`, which has the flat functions. */
export const isInLite = ({ namespace, isClass }) => !namespace && !isClass;

/** Whether an export is in `sheaves.core.min.js`. */
export const isInCore = (entry) => isInLite(entry) && !['json', 'async', 'lazy'].includes(entry.folder);

/** The source file that a relative import means. */
export function resolveImport(file, specifier) {
  return `${posix.join(posix.dirname(file), specifier)}.ts`;
}
