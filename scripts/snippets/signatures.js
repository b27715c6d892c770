// Takes out of a signature what only the checks and the hand-overs needed.
import ts from 'typescript';
import { mentionedNames } from '../lib/modules.js';
import { declarationOf } from './syntax.js';

const textsOf = (nodes) => nodes.map((node) => node.getText());
const replaceList = (text, list, items) => text.slice(0, list.pos) + items.join(', ') + text.slice(list.end);

/** A function's overloads and its implementation, as few and as plain as they can be. */
export function plainSignatures(texts) {
  const implementation = withoutUnreadParameters(texts.at(-1));
  const plain = [...new Set([...texts.slice(0, -1), implementation].map(withPlainTypeParameters))];
  const compact = (text) => text.replace(/ = [^,)]+|[\s(),;?]/g, '');
  const repeats = plain.length === 2 && compact(plain[1]).startsWith(`${compact(plain[0])}{`);
  return repeats ? plain.slice(1) : plain;
}

function withoutUnreadParameters(text) {
  const node = declarationOf(text);
  const name = node.parameters.at(-1)?.name.text;
  if (!name || name.startsWith('_') || mentionedNames(node).has(name)) return text;
  return withoutUnreadParameters(replaceList(text, node.parameters, textsOf(node.parameters.slice(0, -1))));
}

/** Drops those that nothing mentions, and the defaults that are there for data typed `any`. */
function withPlainTypeParameters(text) {
  const node = declarationOf(text);
  if (!node.typeParameters) return text;
  const mentioned = mentionedNames(node);
  const used = node.typeParameters.filter(({ name }) => mentioned.has(name.text));
  const isIdle = ({ default: type, constraint }) =>
    !type ||
    type.kind === ts.SyntaxKind.AnyKeyword ||
    type.getText() === (constraint?.getText() ?? 'unknown');
  const plain = used.map((parameter, index) =>
    parameter.default && used.slice(0, index + 1).every(isIdle)
      ? text.slice(parameter.getStart(), (parameter.constraint ?? parameter.name).end)
      : parameter.getText(),
  );
  return replaceList(text, node.typeParameters, plain).replace('<>(', '(');
}
