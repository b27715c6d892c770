// Makes one function of an export and its helpers. Each is given as the text that plainText.js prints.
import ts from 'typescript';
import { mentionedNames } from '../lib/modules.js';
import { declarationOf, declaredNames, isCheck } from './syntax.js';

const isAsync = (node) => node.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.AsyncKeyword);
const textOf = (statements) => statements.map((statement) => statement.getFullText()).join('');
const namesOf = (parameters = []) => parameters.map(({ name }) => name.getText());

/**
 * Where a function only checks its arguments and passes them on under the same names, the helper's body takes the
 * place of the call. Removes that helper from `helpers`.
 */
export function absorbDelegate(text, helpers) {
  const main = declarationOf(text);
  const checks = main.body.statements.slice(0, -1);
  const call = main.body.statements.at(-1)?.expression;
  const name = call && ts.isCallExpression(call) && call.expression.text;
  if (!helpers.has(name) || !checks.every(isCheck) || main.asteriskToken || isAsync(main)) return text;

  const helper = declarationOf(helpers.get(name));
  const mentions = [text, ...helpers.values()].join().match(new RegExp(`(?<![.\`\\w])${name}[(<,)]`, 'g'));
  const fits =
    ts.isFunctionDeclaration(helper) &&
    mentions.length === 2 &&
    call.arguments.map((argument) => argument.getText()).join() === namesOf(helper.parameters).join() &&
    namesOf(helper.typeParameters).every((type) => namesOf(main.typeParameters).includes(type));
  if (!fits) return text;

  helpers.delete(name);
  const keyword = `${isAsync(helper) ? 'async ' : ''}function${helper.asteriskToken ? '*' : ''}`;
  const heading = text.slice(0, main.body.getStart()).replace('function', keyword);
  const body = `${textOf(checks)}${checks.length > 0 ? '\n' : ''}${textOf(helper.body.statements)}`;
  return absorbDelegate(`${heading}{${body}\n}`, helpers);
}

/** Puts constants at the top of the function's body, and functions, which are hoisted, at its end. */
export function nestHelpers(text, helpers) {
  const main = declarationOf(text);
  const taken = [main, ...main.parameters, ...main.body.statements].flatMap(declaredNames);
  const clash = taken.find((name) => helpers.has(name));
  if (clash) throw new Error(`${clash} is the name of a helper and of the function or one of its locals`);

  // A default cannot see into the body, so one that names a helper is applied there.
  const needsHelper = (node) => [...mentionedNames(node)].some((name) => helpers.has(name));
  let heading = text.slice(0, main.body.getStart());
  const defaults = main.parameters.filter(needsHelper).map((parameter) => {
    const { name, type, initializer } = parameter;
    if (!ts.isIdentifier(name) || !type)
      throw new Error(`Apply the default of ${name.getText()} in the body`);
    heading = heading.replace(parameter.getText(), () => `${name.text}?: ${type.getText()}`);
    return `\nif (${name.text} === undefined) ${name.text} = ${initializer.getText()};`;
  });

  const isHoisted = (helper) => ts.isFunctionDeclaration(declarationOf(helper));
  const before = [...helpers.values()].filter((helper) => !isHoisted(helper)).map((helper) => `\n${helper}`);
  const after = [...helpers.values()].filter(isHoisted).map((helper) => `\n\n${helper}`);
  const opening = before.length > 0 ? `${before.join('')}\n` : '';
  return `${heading}{${opening}${defaults.join('')}${textOf(main.body.statements)}${after.join('')}\n}`;
}
