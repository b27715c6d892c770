// Reads an export's signatures and doc comments from its source.
import ts from 'typescript';
import { findDeclaration, readModule } from './modules.js';

/**
 * Gives the export's own doc, with `members` for a class, and `types`: the docs of the types that its file
 * exports.
 */
export function readDocs({ file, name }) {
  const module = readModule(file);
  return { ...describe(module, name), types: [...module.types].map((type) => describe(module, type)) };
}

/** The code of every example on an export's page. */
export function examplesOf(entry) {
  const docs = readDocs(entry);
  return [docs, ...docs.types].flatMap((doc) => [doc, ...doc.members]).flatMap((doc) => doc.examples);
}

/** The doc of the declaration that a name means in a module. */
export function describe(from, name) {
  const { module, statements } = findDeclaration(from, name);
  const [node] = statements;
  const hasMethods = ts.isInterfaceDeclaration(node) && node.members.some(ts.isMethodSignature);
  const hasMembers = ts.isClassDeclaration(node) || hasMethods;
  return {
    name,
    node,
    ...parseComment(node),
    signature: hasMembers ? classHeading(node) : signatureOf(statements),
    members: hasMembers ? membersOf(module, node) : [],
  };
}

function classHeading(node) {
  const parameters = node.typeParameters?.map((parameter) => parameter.getText()).join(', ');
  return `${ts.isClassDeclaration(node) ? 'class' : 'interface'} ${node.name.text}${parameters ? `<${parameters}>` : ''}`;
}

/**
 * The public members, then the inherited ones that they do not override. `signature` is as it was declared, and an
 * inherited member's `inheritedAs` is that with the subclass's type arguments.
 */
function membersOf(module, node) {
  const groups = new Map();
  for (const member of node.members) {
    const isHidden = ts.getCombinedModifierFlags(member) & ts.ModifierFlags.NonPublicAccessibilityModifier;
    if (isHidden || member.jsDoc?.at(-1).getText().includes('@internal')) continue;
    const name =
      member.name?.getText() ?? (ts.isCallSignatureDeclaration(member) ? 'Calling it' : 'constructor');
    groups.set(name, [...(groups.get(name) ?? []), member]);
  }
  const own = [...groups].map(([name, nodes]) => ({
    name,
    node: nodes[0],
    ...parseComment(nodes[0]),
    signature: signatureOf(nodes),
  }));

  const base = node.heritageClauses?.find((clause) => clause.token === ts.SyntaxKind.ExtendsKeyword);
  const parent = base && findDeclaration(module, base.types[0].expression.getText());
  if (!parent) return own;

  const [parentNode] = parent.statements;
  const inherited = membersOf(parent.module, parentNode)
    .filter((member) => !groups.has(member.name))
    .map((member) => ({
      ...member,
      inheritedAs: fillIn(
        member.inheritedAs ?? member.signature,
        parentNode.typeParameters,
        base.types[0].typeArguments,
      ),
    }));
  return [...own, ...inherited];
}

/** Puts type arguments in the place of type parameters. */
function fillIn(signature, parameters = [], typeArguments = []) {
  const texts = new Map(
    parameters.map((parameter, index) => {
      const type = typeArguments[index] ?? parameter.default;
      const isAtom = ts.isTypeReferenceNode(type) || ts.isTupleTypeNode(type) || ts.isToken(type);
      return [parameter.name.text, isAtom ? type.getText() : `(${type.getText()})`];
    }),
  );
  return signature.replace(/\w+/g, (word) => texts.get(word) ?? word);
}

/** Declarations without their bodies. Of an overloaded function, callers see only the overloads. */
export function signatureOf(nodes) {
  const overloads = nodes.filter((node) => !node.body);
  return (overloads.length > 0 ? overloads : nodes)
    .map((node) => {
      const initializer = node.initializer ?? node.declarationList?.declarations[0].initializer;
      const end = (node.body ?? initializer)?.getStart() ?? node.end;
      const text = node.getText().slice(0, end - node.getStart());
      const dedented = node.parent.statements ? text : text.replaceAll('\n  ', '\n');
      return dedented.replace(/^(export|override) /, '').replace(/[\s;=]+$/, '');
    })
    .join('\n');
}

function parseComment(node) {
  const comment = (node.jsDoc?.at(-1).getText() ?? '')
    .replace(/^\/\*\*\s*|\s*\*\/$/g, '')
    .replace(/^ *\* ?/gm, '');
  const [text, ...tags] = `\n${comment}`.split(/^(?=@)/m).map((part) => part.trim());
  const tagged = (tag) =>
    tags.filter((part) => part.startsWith(tag)).map((part) => part.slice(tag.length).trim());
  const oneLine = (part) => part.replace(/\s*\n\s*/g, ' ');
  return {
    text: [text, ...tagged('@remarks')].join('\n\n'),
    summary: oneLine(text.split('\n\n')[0]),
    params: tagged('@param').map((part) =>
      oneLine(part)
        .match(/^(\S+) - (.*)/)
        .slice(1),
    ),
    returns: tagged('@returns').map(oneLine)[0],
    throws: tagged('@throws').map(oneLine),
    keywords: tagged('@keywords').flatMap((part) => oneLine(part).split(/, */)),
    examples: tagged('@example'),
  };
}
