import { autocompletion } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { completionPath, javascript, javascriptLanguage } from '@codemirror/lang-javascript';
import { bracketMatching, HighlightStyle, indentOnInput, syntaxHighlighting } from '@codemirror/language';
import { EditorView, keymap, lineNumbers } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import listings from '../../../../dist/snippets/index.json';

const colours = HighlightStyle.define([
  { tag: tags.keyword, color: 'var(--vp-c-red-1)' },
  { tag: [tags.string, tags.regexp], color: 'var(--vp-c-green-1)' },
  { tag: [tags.number, tags.bool, tags.null], color: 'var(--vp-c-indigo-1)' },
  {
    tag: [tags.function(tags.variableName), tags.function(tags.propertyName)],
    color: 'var(--vp-c-purple-1)',
  },
  { tag: tags.comment, color: 'var(--vp-c-text-2)' },
]);

/** Offers the flat exports and the namespaces, or after `maps.` that namespace's functions. */
function completeExports(context) {
  const typed = completionPath(context);
  if (!typed || (!typed.name && typed.path.length === 0 && !context.explicit)) return null;
  const prefix = typed.path
    .filter((part) => part !== 'Sheaves')
    .map((part) => `${part}/`)
    .join('');
  const options = new Map();
  for (const { path, summary } of listings) {
    if (!path.startsWith(prefix)) continue;
    const [label, inner] = path.slice(prefix.length).split('/');
    options.set(label, { label, info: inner ? undefined : summary.replaceAll('`', '') });
  }
  return { from: context.pos - typed.name.length, options: [...options.values()], validFor: /^\w*$/ };
}

export function createEditor(parent, code, { onChange, onRun }) {
  const run = () => {
    onRun();
    return true;
  };
  const view = new EditorView({
    parent,
    doc: code,
    extensions: [
      keymap.of([{ key: 'Mod-Enter', run }, { key: 'Ctrl-Enter', run }, ...defaultKeymap, ...historyKeymap]),
      javascript({ typescript: true }),
      javascriptLanguage.data.of({ autocomplete: completeExports }),
      // Nothing is chosen until the visitor chooses it, so Enter after a whole word still breaks the line.
      autocompletion({ icons: false, selectOnOpen: false, filterStrict: true }),
      history(),
      lineNumbers(),
      bracketMatching(),
      indentOnInput(),
      syntaxHighlighting(colours),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ 'aria-label': 'Code' }),
      EditorView.updateListener.of(({ docChanged }) => docChanged && onChange()),
    ],
  });
  return {
    read: () => view.state.doc.toString(),
    write: (text) => view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: text } }),
    destroy: () => view.destroy(),
  };
}
