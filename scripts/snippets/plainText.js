// Prints a declaration as a snippet has it: without hand-overs and machinery, and with its checks written out.
import ts from 'typescript';
import { isReference, mentionedNames } from '../lib/modules.js';
import { lookUp } from './lookUp.js';
import { childrenOf, declaredNames, isCheck, isSimple, namesIn, triviaOf } from './syntax.js';

/**
 * `scope` has the `module` that names are looked up in, `bindings` from a name to the text that stands for it, the
 * locals that were `dropped`, and the `snippet`, which is told what the text `needs`.
 */
export function print(node, scope) {
  if (ts.isIdentifier(node)) return printName(node, scope);
  if (ts.isSpreadElement(node) && scope.bindings.has(node.getText()))
    return scope.bindings.get(node.getText())();
  if (ts.isCallExpression(node) && ts.isIdentifier(node.expression)) return printCall(node, scope);
  if (ts.isTypeReferenceNode(node) && ts.isIdentifier(node.typeName)) return printType(node, scope);
  if (isCompound(node)) return printMembers(node, scope);
  if (ts.isTemplateExpression(node)) return printTemplate(node, scope);
  if (ts.isExpressionStatement(node)) return printStatement(node, scope);
  if (ts.isBlock(node)) return printBlock(node, scope);
  if (ts.isClassDeclaration(node)) throw new Error(`${node.name.text} is a class, so write the snippet`);
  return printChildren(node, scope);
}

export const newScope = (module, snippet, bindings = []) => ({
  module,
  snippet,
  bindings: new Map([['caller', () => `'${snippet.name}'`], ...bindings]),
  dropped: new Set(),
});

const takesCaller = (node) => node.parameters?.[0]?.name.text === 'caller';

/** Whether a node names something that snippets leave out. A union can do without some of its members. */
export function mentionsOmitted(node, scope, isOpaque = () => false) {
  if (ts.isIdentifier(node) && isReference(node)) {
    return scope.dropped.has(node.text) || Boolean(resolve(node, scope)?.omitted);
  }
  if (isCompound(node)) return node.types.every((member) => mentionsOmitted(member, scope, isOpaque));
  return childrenOf(node).some((child) => !isOpaque(child) && mentionsOmitted(child, scope, isOpaque));
}

const isCompound = (node) => ts.isUnionTypeNode(node) || ts.isIntersectionTypeNode(node);
const resolve = ({ text }, scope) => (scope.bindings.has(text) ? undefined : lookUp(scope.module, text));
const printAll = (nodes, scope) => nodes.map((node) => print(node, scope)).join(', ');

function printChildren(node, scope) {
  const { text } = node.getSourceFile();
  let printed = '';
  let position = node.getStart();
  const children = childrenOf(node);
  for (const [index, child] of children.entries()) {
    printed += text.slice(position, child.getStart());
    if (ts.isFunctionDeclaration(node) && takesCaller(node) && child === node.parameters[0]) {
      position = node.parameters.length > 1 ? children[index + 1].getStart() : child.end;
    } else {
      printed += print(child, scope);
      position = child.end;
    }
  }
  return printed + text.slice(position, node.end);
}

function printName(node, scope) {
  if (!isReference(node)) return node.text;
  if (scope.bindings.has(node.text)) {
    const value = scope.bindings.get(node.text)();
    return ts.isShorthandPropertyAssignment(node.parent) ? `${node.text}: ${value}` : value;
  }
  const found = resolve(node, scope);
  if (found?.omitted) throw new Error(`${node.text} is left out, so it can only stand in a hand-over`);
  if (found) scope.snippet.needs(node.text, found);
  return node.text;
}

/** The scope of a helper whose text takes the place of a call. An argument is printed only if it is used. */
function scopeOfCall(call, { module, statements }, scope) {
  const bindings = statements.at(-1).parameters.map((parameter, index) => {
    const argument = call.arguments[index];
    const printArgument = () => {
      if (parameter.dotDotDotToken) return printAll(call.arguments.slice(index), scope);
      if (!argument) return parameter.initializer?.getText() ?? 'undefined';
      const text = print(argument, scope);
      return isSimple(argument) || ts.isTemplateExpression(argument) ? text : `(${text})`;
    };
    return [`${parameter.dotDotDotToken ? '...' : ''}${parameter.name.text}`, printArgument];
  });
  return newScope(module, scope.snippet, bindings);
}

/** Whether a helper's one statement means the same where the call stands, and runs no argument twice. */
function fits(statement, call, { statements }) {
  const { name, parameters, typeParameters = [] } = statements.at(-1);
  const names = namesIn(statement).map(({ text }) => text);
  const locals = namesIn(statement).filter(({ parent }) => ts.isParameter(parent));
  const isSpreadOnce = ({ name: { text } }) =>
    names.filter((other) => other === text).length === 1 && statement.getText().includes(`...${text})`);
  return (
    parameters.every((each) => each.name.text && (!each.dotDotDotToken || isSpreadOnce(each))) &&
    ![name, ...typeParameters.map((type) => type.name)].some(({ text }) => names.includes(text)) &&
    !locals.some(({ text }) => mentionedNames(call).has(text)) &&
    parameters.every(({ name: { text } }, index) => {
      const argument = call.arguments[index];
      const isOnce = names.indexOf(text) === names.lastIndexOf(text) && locals.length === 0;
      return !argument || isSimple(argument) || isOnce;
    })
  );
}

function printCall(node, scope) {
  const found = resolve(node.expression, scope);
  if (!found) return printChildren(node, scope);
  const [only, ...others] = found.statements.at(-1).body?.statements ?? [];
  const isOneReturn = only && ts.isReturnStatement(only) && others.length === 0;
  if (found.isWritten && isOneReturn && fits(only, node, found)) {
    const text = print(only.expression, scopeOfCall(node, found, scope));
    return ts.isCallExpression(only.expression) && !ts.isOptionalChain(only.expression) ? text : `(${text})`;
  }
  if (!takesCaller(found.statements.at(-1))) return printChildren(node, scope);
  const types = node.typeArguments ? `<${printAll(node.typeArguments, scope)}>` : '';
  return `${print(node.expression, scope)}${types}(${printAll(node.arguments.slice(1), scope)})`;
}

/** Writes a check out in place. */
function printStatement(node, scope) {
  const call = node.expression;
  const found = ts.isCallExpression(call) && resolve(call.expression, scope);
  if (!found) return printChildren(node, scope);

  const [check, ...others] = found.statements.at(-1).body?.statements ?? [];
  const isOneCheck = check && isCheck(check) && others.length === 0;
  const makesCall = (part) => ts.isCallExpression(part) || childrenOf(part).some(makesCall);
  if (!isOneCheck || call.arguments.some(makesCall)) return printChildren(node, scope);
  const text = print(check, scopeOfCall(call, found, scope));
  return ts.isBlock(node.parent) ? text : `{${text}}`;
}

/** Writes out a written alias, or one of a function type: it says more than its name, and cannot clash. */
function printType(node, scope) {
  const found = resolve(node.typeName, scope);
  const alias = found?.statements[0];
  const isWrittenOut =
    alias?.type && !found.omitted && (found.isWritten || ts.isFunctionTypeNode(alias.type));
  if (!isWrittenOut) return printChildren(node, scope);
  const bindings = (alias.typeParameters ?? []).map((parameter, index) => {
    const argument = node.typeArguments?.[index];
    return [
      parameter.name.text,
      () => (argument ? `(${print(argument, scope)})` : parameter.default.getText()),
    ];
  });
  return `(${print(alias.type, newScope(found.module, scope.snippet, bindings))})`;
}

function printMembers(node, scope) {
  const kept = node.types.filter((member) => !mentionsOmitted(member, scope));
  if (kept.length === 0 || kept.length === node.types.length) return printChildren(node, scope);
  return kept.map((member) => print(member, scope)).join(ts.isUnionTypeNode(node) ? ' | ' : ' & ');
}

/** Folds the parts that have become plain strings, so that a message is fixed. */
function printTemplate(node, scope) {
  const rawText = (part) => part.rawText ?? part.text;
  let isFixed = true;
  let text = rawText(node.head);
  for (const { expression, literal } of node.templateSpans) {
    const value = print(expression, scope);
    const fixed = /^'((?:[^'\\]|\\.)*)'$|^`([^`]*)`$/.exec(value);
    isFixed &&= Boolean(fixed) && !value.includes('${');
    text += (fixed ? (fixed[1] ?? fixed[2]) : `\${${value}}`) + rawText(literal);
  }
  return isFixed && !/['\n]/.test(text) ? `'${text}'` : `\`${text}\``;
}

function printBlock(node, scope) {
  let printed = '';
  let gap = '';
  for (const statement of node.statements) {
    if (isLeftOut(statement, scope)) {
      gap ||= triviaOf(statement).includes('\n\n') ? '\n' : '';
    } else {
      printed += gap + triviaOf(statement) + print(statement, scope);
      gap = '';
    }
  }
  return `{${printed}${node.getSourceFile().text.slice(node.statements.end, node.end)}`;
}

/** A hand-over, an omitted check, or a constant that only serves one of them. */
function isLeftOut(node, scope) {
  const isOpaque = (part) => ts.isBlock(part) || ts.isTypeNode(part);
  const inner = (node.thenStatement ?? node.statement)?.statements;
  const isEmptied = inner?.length > 0 && inner.every((statement) => isLeftOut(statement, scope));
  if (!mentionsOmitted(node, scope, isOpaque) && !isEmptied) return false;

  const isConditional = ts.isIfStatement(node.parent.parent);
  if (node.elseStatement || (ts.isReturnStatement(node) && !isConditional)) {
    const names = [...mentionedNames(node)].filter((name) => lookUp(scope.module, name)?.omitted);
    throw new Error(`${names.join(', ')} must stand in an \`if\` with no \`else\`, before the plain body`);
  }
  for (const name of declaredNames(node)) scope.dropped.add(name);
  return true;
}
