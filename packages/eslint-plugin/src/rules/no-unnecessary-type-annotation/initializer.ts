import {
  contextUsesOf,
  hasCircularInitializer,
  isIdenticalTo,
  isNeededByDeclarationFile,
  isNullishType,
  preventsNarrowing,
  readsInferredThis,
  tellsApart,
  type Type,
  type Types,
  widensTo,
} from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import {
  forEachNode,
  hasFreshObject,
  type Holder,
  isConstantHolder,
  isDeclarationFile,
  isEmittedAsMetadata,
  isFunctionNode,
  isVisibleOutside,
  readsOfHolder,
  resultsOf,
} from '@veritype/type-utils/syntax';

import { isInLoopThatAsserts, needsAnnotationToAssert } from './assertion-calls';

/** Whether a variable or a property would have the same type, and the same checks, unannotated. */
export function isGivenByInitializer(
  types: Types,
  holder: Holder,
  annotation: TSESTree.TSTypeAnnotation,
  initializer: TSESTree.Expression,
): boolean {
  if (isCheckedAgainstAnnotation(initializer) || hasDefaults(types, holder)) return false;
  const [declared, actual] = [types.typeOf(annotation), types.typeOf(initializer)];
  if (declared.isError || actual.isError || !isInferredAs(types, holder, initializer, declared))
    return false;
  if (contextUsesOf(types, initializer, 'present').size > 0) return false;
  if (types.settings.emitDecoratorMetadata && isEmittedAsMetadata(annotation.typeAnnotation)) {
    return false;
  }
  if (isNeededByDeclarationFile(types, holder, declared, actual)) return false;

  const reads = readsOfHolder(types.sourceCode, holder);
  return (
    !reads.some((read) => actual.kind === 'object' && tellsApart(types, read, declared, actual)) &&
    !needsAnnotationToAssert(declared) &&
    !isInLoopThatAsserts(types, holder) &&
    !readsInferredThis(types, initializer) &&
    !(holder.type === AST_NODE_TYPES.VariableDeclarator && preventsNarrowing(types, holder)) &&
    !copiesTypeOfHolder(types, holder, initializer) &&
    !hasCircularInitializer(types.sourceCode, holder)
  );
}

/** An object literal is checked for excess properties, and a function against its contract. */
function isCheckedAgainstAnnotation(initializer: TSESTree.Node): boolean {
  const results = new Set([initializer]);
  for (const result of results) {
    if (isFunctionNode(result) || result.type === AST_NODE_TYPES.ClassExpression) return true;
    const parts =
      result.type === AST_NODE_TYPES.ArrayExpression ? result.elements : resultsOf(result);
    for (const part of parts) if (part) results.add(part);
  }
  return hasFreshObject(initializer);
}

/** Without an annotation, a default in a pattern adds its own type to the variable's. */
function hasDefaults({ sourceCode }: Types, holder: Holder): boolean {
  if (holder.type !== AST_NODE_TYPES.VariableDeclarator) return false;
  if (holder.id.type === AST_NODE_TYPES.Identifier) return false;
  let found = holder.init?.type === AST_NODE_TYPES.ArrayExpression;
  forEachNode(sourceCode, holder.id, ({ type }) => {
    found ||= type === AST_NODE_TYPES.AssignmentPattern;
  });
  return found;
}

function isInferredAs(
  types: Types,
  holder: Holder,
  initializer: TSESTree.Node,
  declared: Type,
): boolean {
  const actual = types.typeOf(initializer);
  // `: never` checks exhaustiveness; `null` and `Symbol()` are inferred by rules of their own.
  if (declared.kind === 'never' || isNullishType(actual)) return false;
  if (declared.kind === 'symbol' || declared.kind === 'uniqueSymbol') return false;
  // A constant keeps its literal, and passes on that the literal widens.
  return (
    widensTo(types, initializer, declared) &&
    (!isConstantHolder(holder) || isIdenticalTo(actual, declared))
  );
}

/** In `export const run: Run = internal.run`, the other file may declare `run: typeof api.run`. */
function copiesTypeOfHolder(types: Types, holder: Holder, initializer: TSESTree.Node): boolean {
  const name = holder.type === AST_NODE_TYPES.VariableDeclarator ? holder.id : holder.key;
  if (name.type !== AST_NODE_TYPES.Identifier || !isVisibleOutside(types.sourceCode, holder))
    return false;
  const source = 'callee' in initializer ? initializer.callee : initializer;
  const declarations = types.symbolOf(source)?.resolved.declarations ?? [];
  return declarations.some((declaration) => {
    const written = declaration.isInDefaultLibrary ? '' : (declaration.child('type')?.text ?? '');
    return written.includes('typeof') && written.includes(name.name);
  });
}

/** Whether the initializer of an export uses something from another file that names that export. */
export function mayBeCircularAcrossFiles(types: Types, holder: Holder): boolean {
  const { sourceCode } = types;
  const [name, initializer] =
    holder.type === AST_NODE_TYPES.VariableDeclarator
      ? [holder.id, holder.init]
      : [holder.key, holder.value];
  if (name.type !== AST_NODE_TYPES.Identifier || !initializer) return false;
  if (!isVisibleOutside(sourceCode, holder)) return false;
  const used: TSESTree.Node[] = [];
  forEachNode(sourceCode, initializer, (node) => {
    if (node.type === AST_NODE_TYPES.Identifier) used.push(node);
  });
  return used
    .flatMap((node) => types.symbolOf(node)?.resolved.declarations ?? [])
    .filter(({ fileName }) => fileName !== types.fileName && !isDeclarationFile(fileName))
    .some(({ text }) => text.split(/[^\w$]+/).includes(name.name));
}
