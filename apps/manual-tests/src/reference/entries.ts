import {
  isFunctionDeclaration,
  isGetAccessorDeclaration,
  isMethodDeclaration,
  isTypeAliasDeclaration,
  isTypeReferenceNode,
  isVariableDeclaration,
  type Node,
} from 'typescript/ast';
import { SignatureKind, SymbolFlags, type Checker, type Symbol, type Type } from 'typescript/sync';
import type { ManualProgram } from './program.ts';
import { declarationsOf, descendantsOf, idsOf, targetOf } from './symbols.ts';

/** One declaration of an entry, such as an overload. */
export interface Form {
  /** As the source writes it. An interface or a class has none. */
  signature: string | undefined;
  description: string;
}

/** An export or a member, as the reference lists it. */
export interface Entry {
  name: string;
  heading: string;
  forms: Form[];
  isCallable: boolean;
  /** The ids of its declarations. */
  ids: string[];
}

/** Something that an entry point exports. */
export interface Export extends Entry {
  specifier: string;
  isType: boolean;
  /** A type's members, or a hook's options and what it returns. */
  members: Entry[];
}

/** These offer methods by the field's type, so no one instance of them has every method. */
export const CHAIN_TYPES = ['RuleChain', 'ItemChain'];

/** These return a type that is described elsewhere: a scope, and what `useFluentForm` returns. */
const HOOKS_WITH_NO_MEMBERS = ['useScopeIf', 'useFluentFormContext'];

const bodyOf = (node: Node): Node | undefined =>
  isFunctionDeclaration(node) || isMethodDeclaration(node) || isGetAccessorDeclaration(node)
    ? node.body
    : undefined;

function signatureOf(node: Node): string {
  const rest = isVariableDeclaration(node) ? node.initializer : bodyOf(node);
  const text = node
    .getText()
    .slice(0, rest ? rest.getFullStart() - node.getStart() : undefined)
    .replace(/^\s*\/\*\*.*?\*\/\n/gms, '')
    .replace(/^(?:export |declare |override |async )+|\s*[=;]?\s*$/g, '');
  return isVariableDeclaration(node) ? `const ${text}` : text;
}

/** The doc comment's text, up to its first tag. */
function descriptionOf(node: Node): string {
  const commented = isVariableDeclaration(node) ? node.parent.parent : node;
  const before = commented.getSourceFile().text.slice(commented.getFullStart(), commented.getStart());
  const comment = Array.from(before.matchAll(/\/\*\*(.*?)\*\//gs)).at(-1)?.[1] ?? '';
  return comment
    .replace(/^ *\* ?/gm, '')
    .split(/^ ?@\w/m)[0]!
    .trim();
}

function formsOf(symbol: Symbol): Form[] {
  const nodes = declarationsOf(symbol);
  const overloads = nodes.filter((node) => !bodyOf(node));
  const hasSignature = !(symbol.flags & (SymbolFlags.Interface | SymbolFlags.Class));
  return (overloads.length ? overloads : nodes)
    .map((node) => ({
      signature: hasSignature ? signatureOf(node) : undefined,
      description: descriptionOf(node),
    }))
    .filter((form, index, all) => all.findIndex(({ signature }) => signature === form.signature) === index);
}

function signaturesOfValue(checker: Checker, symbol: Symbol): ReturnType<Checker['getSignaturesOfType']> {
  return checker.getSignaturesOfType(
    checker.getTypeOfSymbol(symbol).getNonNullableType(),
    SignatureKind.Call,
  );
}

function entryOf(checker: Checker, symbol: Symbol, heading: string): Entry {
  return {
    name: symbol.name,
    heading,
    forms: formsOf(symbol),
    isCallable: signaturesOfValue(checker, symbol).length > 0,
    ids: idsOf(symbol),
  };
}

function publicMembersOf(type: Type): Symbol[] {
  return type
    .getNonNullableType()
    .getProperties()
    .filter((member) => /^[a-z]/i.test(member.name) && declarationsOf(member).length > 0);
}

/** The first of each name. */
function listed(checker: Checker, members: Symbol[], headingOf: (name: string) => string): Entry[] {
  return members
    .filter((member, index) => members.findIndex(({ name }) => name === member.name) === index)
    .map((member) => entryOf(checker, member, headingOf(member.name)));
}

function hookMembers(checker: Checker, hook: Symbol): Entry[] {
  const signatures = signaturesOfValue(checker, hook);
  const options = signatures
    .flatMap((signature) => signature.getParameters())
    .filter(({ name }) => name === 'options' || name === 'props')
    .flatMap((parameter) => publicMembersOf(checker.getTypeOfSymbol(parameter)));
  const returned = signatures.flatMap((signature) =>
    publicMembersOf(checker.getReturnTypeOfSignature(signature)),
  );
  return [
    ...listed(checker, options, (name) => `${hook.name} option ${name}`),
    ...listed(checker, returned, (name) => `${hook.name}().${name}`),
  ];
}

/** The members of each interface of the builder that a chain's type names. */
function chainMembers(checker: Checker, chain: Symbol): Entry[] {
  const members = declarationsOf(chain)
    .filter(isTypeAliasDeclaration)
    .flatMap(({ type }) => descendantsOf(type).filter(isTypeReferenceNode))
    .map(({ typeName }) => targetOf(checker, checker.getSymbolAtLocation(typeName)!))
    .filter((symbol) => symbol.flags & SymbolFlags.Interface && idsOf(symbol)[0]?.includes('/builder/'))
    .flatMap((symbol) => publicMembersOf(checker.getDeclaredTypeOfSymbol(symbol)));
  return listed(checker, members, (name) => name).sort((a, b) => a.name.localeCompare(b.name, 'en'));
}

function typeMembers(checker: Checker, type: Symbol): Entry[] {
  const members = publicMembersOf(checker.getDeclaredTypeOfSymbol(type));
  // A block `when` is the one method whose result has a method and no exported type.
  const when = members.find(({ name }) => name === 'when');
  const afterWhen = (when ? signaturesOfValue(checker, when) : []).flatMap((signature) =>
    publicMembersOf(checker.getReturnTypeOfSignature(signature)),
  );
  return [
    ...listed(checker, members, (name) => `${type.name}.${name}`),
    ...listed(checker, afterWhen, (name) => `${type.name}.when().${name}`),
  ];
}

function exportOf(checker: Checker, symbol: Symbol, specifier: string): Export {
  const { name, flags } = symbol;
  const isType = !!(flags & SymbolFlags.Type);
  // `validator` and `Validator` need an anchor each.
  const kind = flags & SymbolFlags.Class ? 'class ' : isType ? 'type ' : '';
  const entry = { ...entryOf(checker, symbol, kind + name), specifier, isType };
  if (CHAIN_TYPES.includes(name)) {
    const forms = entry.forms.map((form) => ({ ...form, signature: undefined }));
    return { ...entry, forms, members: chainMembers(checker, symbol) };
  }
  if (isType) return { ...entry, members: typeMembers(checker, symbol) };
  const hasMembers = /^use[A-Z]/.test(name) && !HOOKS_WITH_NO_MEMBERS.includes(name);
  return { ...entry, members: hasMembers ? hookMembers(checker, symbol) : [] };
}

/** Everything that the packages export, by entry point, with values before types. */
export function readExports({ checker, entryPoints }: ManualProgram): Export[] {
  return entryPoints.flatMap(({ file, specifier }) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(file)!)
      .map((symbol) => exportOf(checker, targetOf(checker, symbol), specifier))
      .sort((a, b) => Number(a.isType) - Number(b.isType) || a.name.localeCompare(b.name, 'en')),
  );
}
