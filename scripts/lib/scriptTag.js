// Lays out dist/sheaves.min.js so that it compresses well. In an ordinary bundle a function's name stands once in
// the list of exports and again in each of its checks, which makes otherwise equal code differ. Here the name is
// written once, and the function gets it as an argument:
//
//   define('take', (caller) => function (items, count) { assertCount(caller, 'count', count); … })
import { shorten } from './inlineChecks.js';
import { NAMESPACES } from './layout.js';

const REGISTRY = '\0registry';
export const SCRIPT_ENTRY = '\0script';

/** Kept apart from the letters that the minifier deals out, these leave equal code with equal local names. */
export const FIXED_NAMES = {
  caller: 'Z',
  assertIterable: 'I',
  assertFunction: 'F',
  asArray: 'A',
  assertCount: 'N',
  assertMap: 'M',
};
const FIXED = new RegExp(`\\b(${Object.keys(FIXED_NAMES).join('|')})\\b`, 'g');

const registry = `
export const library = { ${NAMESPACES.map((name) => `${name}: { __proto__: null }`)} };
export function define(id, create) {
  const [first, second] = id.split('.');
  return ((second ? library[first] : library)[second ?? first] = create(id));
}`;

function defining(code, { id, name }) {
  const declaration = new RegExp(`^function ${name}(\\([^]*?^})`, 'm');
  if (!declaration.test(code)) return `${code}\ndefine('${id}', () => ${name});`;
  return code.replace(declaration, (_, rest) => {
    const unnamed = rest
      .replace(`const caller = '${id}';`, '')
      .replaceAll(`'${id}'`, 'caller')
      .replaceAll(`\`${id}:`, '`${caller}:');
    return `const ${name} = define('${id}', (caller) => function ${unnamed});`;
  });
}

/** Gives `SCRIPT_ENTRY` the whole library as its default export. `modules` maps built files to their exports. */
export const scriptTag = (modules) => ({
  name: 'script-tag',
  resolveId: (id) => ([REGISTRY, SCRIPT_ENTRY].includes(id) ? id : null),
  load(id) {
    if (id === REGISTRY) return registry;
    if (id !== SCRIPT_ENTRY) return null;
    return [
      `import { library } from ${JSON.stringify(REGISTRY)};`,
      ...[...modules.keys()].map((file) => `import ${JSON.stringify(file)};`),
      ...NAMESPACES.map((name) => `Object.freeze(library.${name});`),
      'export default library;',
    ].join('\n');
  },
  transform: (code, id) =>
    modules.has(id)
      ? `import { define } from ${JSON.stringify(REGISTRY)};\n${defining(code, modules.get(id))}`
      : null,
  renderChunk: (code) => shorten(code).replace(FIXED, (name) => FIXED_NAMES[name]),
});
