/** Runs a compiled example with the names of `scope`, and fails if one of its checks was never reached. */
export async function runExample({ body, checks }, scope, same) {
  let reached = 0;
  const run = new Function(
    '__scope',
    '__same',
    `with (__scope) return (async () => { 'use strict';\n${body}\n})();`,
  );
  await run(scope, (actual, expected) => {
    reached++;
    same(actual, expected);
  });
  if (reached < checks) throw new Error(`Only ${reached} of ${checks} results were checked:\n${body}`);
}
