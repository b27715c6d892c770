// Cuts doc comments down to what a snippet keeps.
import { declaredNames } from './syntax.js';

const FIRST_EXAMPLE = /^[^]*?\/\/ => .*(?:\n *\/\/(?: {2,}| [\]})]).*)*/;

/** The examples up to their first result. */
export const firstExample = (examples) => FIRST_EXAMPLE.exec(examples)?.[0] ?? examples;

/** The description, the optional parameters, the result and one example. */
export function mainComment(comment, implementation, { id, name }) {
  const required = implementation.parameters
    .filter((parameter) => !parameter.initializer && !parameter.questionToken)
    .flatMap(declaredNames);
  const [text, ...tags] = sections(comment);
  const kept = tags.filter((tag) => {
    const [, kind, subject] = /^@(\w+) ?(\w*)/.exec(tag);
    return kind === 'param' ? !required.includes(subject) : kind === 'returns' || kind === 'throws';
  });
  const example = firstExample(tags.find((tag) => tag.startsWith('@example')) ?? '');
  return toComment([`${text}\n`, ...kept, example.replaceAll(`${id}(`, `${name}(`)].join('\n'));
}

/** A helper keeps its first paragraph. */
export function helperComment(comment) {
  const [summary] = sections(comment)[0].split('\n\n');
  return summary ? toComment(summary) : '';
}

function sections(comment) {
  const text = comment
    .replace(/^\/\*\*\s*|\s*\*\/$/g, '')
    .replace(/^ *\* ?/gm, '')
    .replace(/\{@link ([\w.]+)\}/g, '`$1`');
  return `\n${text}`.split(/^(?=@)/m).map((part) => part.trim());
}

function toComment(text) {
  if (!text.includes('\n')) return `/** ${text} */\n`;
  return `/**\n${text.replace(/^/gm, ' * ').replace(/ +$/gm, '')}\n */\n`;
}
