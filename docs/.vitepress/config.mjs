import { defineConfig } from 'vitepress';
import { FOLDERS, listExports } from '../../scripts/lib/layout.js';
import { GUIDES } from './guides.mjs';
import { lodashAnchors } from './lodashAnchors.mjs';
import { createPageEnricher } from './referencePages.mjs';
import { gatherServedFiles } from './servedFiles.mjs';

const entries = listExports();
const enrich = createPageEnricher(entries);

const folderLinks = [
  ...Object.values(FOLDERS).map((text) => ({
    text,
    link: `/reference/#${text.toLowerCase().replaceAll(' ', '-')}`,
  })),
  { text: 'Helper types', link: '/reference/types' },
];

/** Only the open folder lists its exports, which keeps every page small. */
function sidebarOf(folder) {
  const items = entries
    .filter((entry) => entry.folder === folder)
    .map(({ id, name }) => ({ text: id, link: `/reference/${folder}/${name}` }));
  return [
    { text: FOLDERS[folder], items },
    { text: 'Reference', items: folderLinks },
  ];
}

export default defineConfig({
  title: 'Sheaves',
  description: 'Small pure functions, and the containers that JavaScript lacks',
  head: [['link', { rel: 'icon', href: 'data:,' }]],
  metaChunk: true,
  markdown: {
    // The results of examples are comments, which the default themes make faint.
    theme: { light: 'github-light-default', dark: 'github-dark-default' },
    languageAlias: { cjs: 'js' },
    codeTransformers: [
      {
        name: 'mark-results-after-code',
        span(node, _line, column, _lineNode, { content }) {
          if (column > 0 && content.trimStart().startsWith('// =>')) this.addClassToHast(node, 'outcome');
        },
      },
    ],
    config(md) {
      md.use(lodashAnchors);
      md.core.ruler.before('normalize', 'reference-pages', (state) => {
        if (!state.inlineMode) state.src = enrich(state.src);
      });
      // Vue would read `{{` in inline code as the start of an expression.
      const renderCode = md.renderer.rules.code_inline;
      md.renderer.rules.code_inline = (...args) => renderCode(...args).replace('<code', '<code v-pre');
    },
  },
  themeConfig: {
    nav: [
      { text: 'Guides', link: '/getting-started' },
      { text: 'Reference', link: '/reference/', activeMatch: '^/reference/' },
      { text: 'Pick', link: '/pick' },
      { text: 'Playground', link: '/playground' },
    ],
    sidebar: {
      '/': [{ text: 'Guides', items: GUIDES }],
      '/reference/': [{ text: 'Reference', items: folderLinks }],
      ...Object.fromEntries(
        Object.keys(FOLDERS).map((folder) => [`/reference/${folder}/`, sidebarOf(folder)]),
      ),
    },
    outline: [2, 3],
  },
  vite: {
    publicDir: gatherServedFiles(entries),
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
    // The playground's results and the engine's errors show the library's names.
    esbuild: { minifyIdentifiers: false },
    // Found any later, the playground's packages would make the development server reload the page during a run.
    optimizeDeps: { entries: ['.vitepress/theme/playground/*.js'] },
    server: { fs: { allow: [process.cwd()] } },
    build: { chunkSizeWarningLimit: 1000 },
  },
});
