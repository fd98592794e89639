import {
  type Declaration,
  implementationOf,
  possibleTypes,
  type Type,
  type TypeSymbol,
} from '@veritype/type-utils';

/** Standard objects whose functions never read `this`. */
const NAMESPACES = new Set(['Atomics', 'Console', 'JSON', 'Math', 'PlatformPath']);
/** Standard constructors whose static functions construct `this`. */
const CONSTRUCTS_THIS = /^(Promise|(Big)?(Int|Uint|Float)\d+(Clamped)?Array)Constructor$/;
/** Declared as methods, but specified as getters that give a bound function. */
const BOUND_BY_GETTER = new Set([
  'Collator.compare',
  'DateTimeFormat.format',
  'NumberFormat.format',
]);

/** The members of this name, over all the alternatives of a type, that need their `this`. */
export function methodsNamed(holder: Type, name: string): TypeSymbol[] {
  return (
    possibleTypes(holder)
      .flatMap((each) => each.intersectionMembers)
      // A mapped type may have replaced the method with anything, a bound function included.
      .flatMap((part) => (part.hasTrait('Mapped') ? [] : (part.property(name) ?? [])))
      .filter(needsThis)
  );
}

const knownToNeedThis = new WeakMap<TypeSymbol, boolean>();

/** Whether a member is a method, or a `function` in a property, that may read `this`. */
export function needsThis(member: TypeSymbol): boolean {
  let verdict = knownToNeedThis.get(member);
  if (verdict === undefined) {
    verdict =
      isMethod(member) &&
      !isStandardAndFree(member) &&
      !declaresNoThis(member) &&
      !isShownToBeFree(member);
    knownToNeedThis.set(member, verdict);
  }
  return verdict;
}

/** The decorator, or the statement of the constructor, that gives each instance a bound copy. */
export function bindingOfMethod({ name, declarations }: TypeSymbol): Declaration | undefined {
  const method = declarations.findLast(({ kind }) => kind === 'MethodDeclaration');
  if (!method) return undefined;
  const statements = method.hasModifier('Static') ? [] : constructorStatementsOf(method.parent);
  return (
    method.children('modifiers').find(isBindingDecorator) ??
    statements.find((each) => bindsMethod(each, name))
  );
}

function isMethod(member: TypeSymbol): boolean {
  if (member.is('Method')) return true;
  return member.declarations.some(
    (each) =>
      (each.kind === 'PropertyDeclaration' || each.kind === 'PropertyAssignment') &&
      each.child('initializer')?.kind === 'FunctionExpression',
  );
}

function declaresNoThis({ type }: TypeSymbol): boolean {
  return type.nonNullable.callSignatures.some(({ thisParameter }) => {
    const kind = thisParameter?.type.kind;
    return kind === 'void' || kind === 'undefined';
  });
}

/** Not for a method that a subclass can override, with a body that is out of view. */
function isShownToBeFree(member: TypeSymbol): boolean {
  const implementation = implementationOf(member);
  const declaration = member.declarations.at(-1);
  if (!implementation || !declaration) return false;
  const isFinal =
    declaration.parent?.kind === 'ObjectLiteralExpression' ||
    declaration.hasModifier('Static') ||
    declaration.hasModifier('Private') ||
    declaration.child('name')?.kind === 'PrivateIdentifier';
  const isDecorated = declaration.children('modifiers').some(({ kind }) => kind === 'Decorator');
  return isFinal && !isDecorated && !implementation.children().some(readsThis);
}

function readsThis(part: Declaration): boolean {
  if (part.kind === 'ThisKeyword' || part.kind === 'SuperKeyword') return true;
  const hasOwnThis = part.kind === 'FunctionDeclaration' || part.kind === 'FunctionExpression';
  return !hasOwnThis && part.children().some(readsThis);
}

function isStandardAndFree(member: TypeSymbol): boolean {
  const isStandard =
    member.isBuiltIn || member.declarations.some((each) => each.fileName.includes('/@types/node/'));
  if (!isStandard) return false;
  const name = member.parent?.name ?? '';
  // The statics of web and `Intl` classes are declared as `declare var URL: { … }`.
  if (name === '__type')
    return member.declarations[0]?.parent?.parent?.kind === 'VariableDeclaration';
  if (name.endsWith('Constructor')) return !CONSTRUCTS_THIS.test(name);
  return NAMESPACES.has(name) || BOUND_BY_GETTER.has(`${name}.${member.name}`);
}

function isBindingDecorator(modifier: Declaration): boolean {
  return (
    modifier.kind === 'Decorator' &&
    /^@(\w+\.)*(auto)?(bind|bound)(this|method)?\b/i.test(modifier.text)
  );
}

function constructorStatementsOf(owner: Declaration | undefined): readonly Declaration[] {
  return (owner?.children('members') ?? [])
    .filter(({ kind }) => kind === 'Constructor')
    .flatMap((each) => each.child('body')?.children('statements') ?? []);
}

function bindsMethod(statement: Declaration, name: string): boolean {
  const text = statement.kind === 'ExpressionStatement' ? statement.text.replace(/\s/g, '') : '';
  return text.startsWith(`this.${name}=this.${name}.bind(this)`);
}
