/**
 * A classic script that adds functions to the global `Sheaves`, and replaces nothing that is already there.
 *
 * @param snippets - The JavaScript snippet of each function, by its path: `chunk`, `maps/filter`.
 */
export function customScript(snippets: ReadonlyMap<string, string>): string {
  const namespaces = new Set([...snippets.keys()].flatMap((path) => path.split('/').slice(0, -1)));
  const opening = [
    'globalThis.Sheaves ??= {};',
    ...[...namespaces].map((namespace) => `Sheaves.${namespace} ??= {};`),
  ];
  const functions = [...snippets].map(
    ([path, snippet]) =>
      `${snippet.trimEnd().replace(/^export /m, `Sheaves.${path.replace('/', '.')} ??= `)};`,
  );
  return toAscii(`${["'use strict';", opening.join('\n'), ...functions].join('\n\n')}\n`);
}

/** A page that declares no charset would misread anything else. */
function toAscii(code: string): string {
  return code.replace(/[^\0-\x7f]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
