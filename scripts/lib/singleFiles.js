// How the single files are bundled and minified. Each choice here was kept because it makes the gzipped file smaller.
import terser from '@rollup/plugin-terser';
import { FOLDERS } from './layout.js';

/**
 * Supplies an entry whose default export holds the whole barrel, folder after folder. Rollup would list named exports
 * by the alphabet, and the minifier moves each function to where it is listed: too far from its relatives for gzip.
 */
export function barrelByFolder(entries, fileOf) {
  // The lazy iterators repeat much of the array functions, so they come early.
  const folders = [...new Set(['array', 'search', 'iter', ...Object.keys(FOLDERS)])];
  const from = (file) => `from ${JSON.stringify(fileOf(file))};`;

  function folderModule(folder) {
    const members = entries.filter((entry) => entry.folder === folder);
    if (members[0].namespace)
      return `import * as ${folder} ${from(`src/${folder}/index.ts`)} export default { ${folder} };`;
    const imports = members.map(({ name, file }) => `import { ${name} } ${from(file)}`);
    return `${imports.join('\n')} export default { ${members.map(({ name }) => name)} };`;
  }

  return {
    name: 'barrel-by-folder',
    resolveId: (id, importer) => (!importer || folders.includes(id) ? id : null),
    load(id) {
      if (folders.includes(id)) return folderModule(id);
      if (!this.getModuleInfo(id).isEntry) return null;
      const imports = folders.map((folder, index) => `import folder${index} from '${folder}';`);
      return `${imports.join('\n')} export default { ${folders.map((_, index) => `...folder${index}`)} };`;
    },
  };
}

/** Counts `t`, `e`, … `tt`, `te`, …, in lower case for as long as that lasts. Terser's own names mix the cases. */
function shortName(index) {
  const letters = 'tenrsioacuhlfdpgymvbwxkjqzAOMSEIBTCDNPRFLKVWUGHJQXYZ$_';
  if (index < letters.length) return letters[index];
  const rest = index - letters.length;
  const rounds = Math.floor(rest / 26 / letters.length);
  return letters[Math.floor(rest / 26) % letters.length] + letters[rest % 26] + (rounds || '');
}

export const minifiers = [
  // Other minifiers do this, and terser does not. With one keyword, neighbouring declarations can be joined.
  {
    name: 'const-as-let',
    renderChunk: (code) => code.replace(/^(\s*(?:for (?:await )?\()?)const /gm, '$1let '),
  },
  terser({
    ecma: 2022,
    // Browsers show a container's class name in the console.
    keep_classnames: /(Map|Set|List|Heap|Deque|Builder)$/,
    // `unsafe_methods` is unsafe only for a function that is called with `new`. It also keeps the exports' names.
    compress: { passes: 3, sequences: false, loops: false, lhs_constants: false, unsafe_methods: true },
    mangle: { nth_identifier: { get: shortName } },
    // A page that declares no charset would misread anything else.
    format: { ascii_only: true },
  }),
];
