import { defineConfig } from 'vitepress';
import { FOLDERS, listExports } from '../../scripts/lib/layout.js';
import { createPageEnricher, withoutCode } from './referencePages.mjs';

const entries = listExports();
const enrich = await createPageEnricher(entries);

const guides = [
  ['Getting started', 'getting-started'],
  ['Rules and limits', 'rules'],
  ['Choosing a container', 'containers'],
  ['Lazy and async work', 'lazy-and-async'],
  ['Ordered JSON and YAML', 'ordered-json'],
  ['Coming from lodash', 'coming-from-lodash'],
  ['Performance', 'performance'],
  ['Contributing', 'contributing'],
].map(([text, page]) => ({ text, link: `/${page}` }));

/** Only the open folder lists its exports, which keeps every page small. */
const referenceSidebar = (open) =>
  Object.entries(FOLDERS).map(([folder, text]) => {
    const items = entries
      .filter((entry) => entry.folder === folder)
      .map(({ id, name }) => ({ text: id, link: `/reference/${folder}/${name}` }));
    return folder === open
      ? { text, items }
      : { text, link: `/reference/#${text.toLowerCase().replaceAll(' ', '-')}` };
  });

export default defineConfig({
  title: 'Sheaves',
  description: 'Small pure functions, and the containers that JavaScript lacks',
  head: [['link', { rel: 'icon', href: 'data:,' }]],
  metaChunk: true,
  markdown: {
    // The results of examples are comments, which the default themes make faint.
    theme: { light: 'github-light-default', dark: 'github-dark-default' },
    languageAlias: { cjs: 'js' },
    config(md) {
      md.core.ruler.before('normalize', 'reference-pages', (state) => {
        if (!state.inlineMode) state.src = enrich(state.src);
      });
    },
  },
  themeConfig: {
    nav: [
      { text: 'Guides', link: '/getting-started' },
      { text: 'Reference', link: '/reference/', activeMatch: '^/reference/' },
      { text: 'Playground', link: '/playground' },
    ],
    sidebar: {
      '/': [{ text: 'Guides', items: guides }],
      '/reference/': [{ items: referenceSidebar() }],
      ...Object.fromEntries(
        Object.keys(FOLDERS).map((folder) => [
          `/reference/${folder}/`,
          [{ items: referenceSidebar(folder) }],
        ]),
      ),
    },
    outline: [2, 3],
    search: {
      provider: 'local',
      options: {
        detailedView: false,
        // The list of all exports would match every query, and so would the code in the snippets.
        _render: (source, env, md) =>
          env.relativePath === 'reference/index.md' ? '' : withoutCode(md, enrich(source), env),
        miniSearch: {
          searchOptions: {
            fuzzy: 0.1,
            combineWith: 'AND',
            boost: { title: 4, text: 2, titles: 0.2 },
            boostDocument: (id) => (id.includes('/reference/') ? 3 : 1),
          },
        },
      },
    },
  },
  vite: {
    plugins: [
      // The pages lie above the folder in which the site's packages are installed, so they cannot resolve Vue.
      // Their server build lies inside it, and can.
      {
        name: 'vue-from-the-server-build',
        enforce: 'pre',
        resolveId: (id, _, { ssr }) =>
          ssr && /^vue(\/server-renderer)?$/.test(id) ? { id, external: true } : null,
      },
    ],
    server: { fs: { allow: [process.cwd()] } },
    build: { chunkSizeWarningLimit: 1000 },
  },
});
