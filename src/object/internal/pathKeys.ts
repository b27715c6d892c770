import type { Path } from './pathTypes';

/** A program uses few paths, many times over. The bounds are for those that come from data. */
const parsedPaths = new Map<string, unknown[]>();
const MAX_PARSED_PATHS = 500;
const MAX_KEPT_LENGTH = 200;

/** The keys of a path. The array may be the caller's own or a remembered one, so it is only for reading. */
export function pathKeys(caller: string, path: Path): readonly unknown[] {
  if (Array.isArray(path)) return path;
  if (typeof path !== 'string') throw new TypeError(`${caller}: ${String(path)} is not a path`);
  return parsedPaths.get(path) ?? parsePath(caller, path);
}

function parsePath(caller: string, path: string): unknown[] {
  const text = path[0] === '[' ? path : `.${path}`;
  const step = /\.([^.[]*)|\[(?:"([^"]*)"|'([^']*)'|([^\]"']+))]/y;
  const keys: unknown[] = [];

  while (step.lastIndex < text.length) {
    const match = step.exec(text);
    if (!match) throw new TypeError(`${caller}: ${path} is not a path`);
    const [, name, doubleQuoted, singleQuoted, bare] = match;
    keys.push(
      name ?? doubleQuoted ?? singleQuoted ?? (`${parseInt(bare)}` === bare && bare !== 'NaN' ? +bare : bare),
    );
  }
  if (parsedPaths.size === MAX_PARSED_PATHS) parsedPaths.clear();
  if (path.length <= MAX_KEPT_LENGTH) parsedPaths.set(path, keys);
  return keys;
}
