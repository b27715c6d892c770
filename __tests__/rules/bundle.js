import { buildSync } from 'esbuild';
import { FOLDERS } from '../../scripts/lib/layout.js';

/** The table as one ES module for plain Node: the exports of arguments.ts, and each folder's rows by its name. */
export function bundleRulesTable() {
  const rows = Object.keys(FOLDERS).map(
    (folder) => `export { default as '${folder}' } from './rows/${folder}';`,
  );
  const { outputFiles } = buildSync({
    stdin: { contents: `export * from './arguments';\n${rows.join('\n')}`, resolveDir: '__tests__/rules' },
    bundle: true,
    format: 'esm',
    platform: 'node',
    write: false,
  });
  return outputFiles[0].text;
}
