import { buildSync } from 'esbuild';
import { listExports, modulePath } from '../../scripts/lib/layout.js';
import { readModule } from '../../scripts/lib/modules.js';
import { consumer } from './support/consumer';

const entries = listExports();

function bundle(contents, options = {}) {
  const stdin = { contents, resolveDir: consumer };
  const { metafile, outputFiles } = buildSync({
    stdin,
    bundle: true,
    format: 'esm',
    write: false,
    metafile: true,
    ...options,
  });
  const modules = Object.entries(Object.values(metafile.outputs)[0].inputs)
    .filter(([file, { bytesInOutput }]) => file !== '<stdin>' && bytesInOutput > 0)
    .map(([file]) => file.replace(/^.*dist\/(esm\/)?|\.js$/g, ''));
  return { modules, code: outputFiles[0].text };
}

function importedBy(file, found = new Set()) {
  found.add(file);
  for (const next of readModule(file).imports.values()) if (!found.has(next)) importedBy(next, found);
  return found;
}

describe('a bundle', () => {
  it.each(['browser', 'node'])(
    'for the %s takes from a barrel only the export and its helpers',
    (platform) => {
      for (const { file, name, namespace, path } of platform === 'node' ? entries.slice(0, 5) : entries) {
        const needed = [...importedBy(file)].map(modulePath);
        const { modules } = bundle(
          `export { ${name} } from '${namespace ? `sheaves/${namespace}` : 'sheaves'}';`,
          { platform },
        );
        expect(modules).toContain(path);
        expect(modules.filter((module) => !needed.includes(module))).toEqual([]);
      }
    },
  );

  it("drops the other functions from Node's single-file barrel too", () => {
    const minified = (specifier) =>
      bundle(`export { chunk } from '${specifier}';`, { platform: 'node', conditions: [], minify: true });
    expect(minified('sheaves').modules).toEqual(['node/index']);
    expect(minified('sheaves').code.length).toBeLessThan(minified('sheaves/chunk').code.length * 1.1);
  });

  it('takes from sheaves/lite only the function that it names', () => {
    expect(bundle(`export { chunk } from 'sheaves/lite';`).code.match(/^(?:\w+ )+\w+/gm)).toEqual([
      'function chunk',
    ]);
  });

  it.each([{ platform: 'browser' }, { platform: 'node' }, { platform: 'node', conditions: [] }])(
    'with %j has one copy of a container that is imported by two paths',
    (options) => {
      for (const { name } of entries.filter(({ isClass }) => isClass)) {
        const { code } = bundle(
          `export { ${name} as a } from 'sheaves'; export { ${name} as b } from 'sheaves/${name}';`,
          options,
        );
        expect(code).toContain(`${name} as a,\n  ${name} as b`);
      }
    },
  );
});
