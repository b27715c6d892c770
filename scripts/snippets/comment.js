// Cuts the package's doc comments down to what is true of a derived snippet.
import { declaredNames } from './syntax.js';

const FIRST_EXAMPLE = /^[^]*?\/\/ => .*(?:\n *\/\/(?: {2,}| [\]})]).*)*/;
const LINE = /\S.{0,106}(?=\s|$)|\S+/g;

/** The description, the optional parameters, the result and the first example. */
export function mainComment(comment, implementation) {
  const optional = implementation.parameters
    .filter((parameter) => parameter.initializer || parameter.questionToken)
    .flatMap((parameter) => (parameter.name.elements ? ['options'] : declaredNames(parameter)));
  const [text, ...tags] = sections(comment);
  const facts = tags
    .filter((tag) => tag.startsWith('@returns') || optional.includes(/^@param (\w+)/.exec(tag)?.[1]))
    .map(withoutLinks)
    .filter((fact) => fact.startsWith('@'));
  const examples = tags.find((tag) => tag.startsWith('@example')) ?? '';
  const description = text.split('\n\n').map(withoutLinks).filter(Boolean).join('\n\n');
  return toComment([`${description}\n`, ...facts, FIRST_EXAMPLE.exec(examples)?.[0] ?? examples].join('\n'));
}

/** A helper keeps its first paragraph. */
export function helperComment(comment) {
  const summary = withoutLinks(sections(comment)[0].split('\n\n')[0]);
  return summary ? toComment(summary) : '';
}

/** Drops each sentence that points to another function, which the snippet's reader does not have. */
function withoutLinks(paragraph) {
  if (!paragraph.includes('{@link')) return paragraph;
  const sentences = paragraph.replaceAll('\n', ' ').split(/(?<=[.?]) (?=[A-Z`{])/);
  const kept = sentences.filter((sentence) => !sentence.includes('{@link')).join(' ');
  return kept.match(LINE)?.join('\n') ?? '';
}

function sections(comment) {
  const text = comment.replace(/^\/\*\*\s*|\s*\*\/$/g, '').replace(/^ *\* ?/gm, '');
  return `\n${text}`.split(/^(?=@)/m).map((part) => part.trim());
}

function toComment(text) {
  if (!text.includes('\n')) return `/** ${text} */\n`;
  return `/**\n${text.replace(/^/gm, ' * ').replace(/ +$/gm, '')}\n */\n`;
}
