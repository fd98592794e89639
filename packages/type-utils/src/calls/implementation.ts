import type { Declaration } from '../engine/model/declaration';
import type { TypeSymbol } from '../engine/model/symbol';
import { isDeclarationFile } from '../syntax/ambient';

/**
 * The function with a body that a name or a member is declared as, in any source file. There is
 * none for a parameter, a variable that can be reassigned, or what is only declared.
 *
 * @example
 * const callee = types.symbolOf(call.callee);
 * const isAsync = callee && implementationOf(callee)?.hasModifier('Async');
 */
export function implementationOf(symbol: TypeSymbol): Declaration | undefined {
  const { resolved } = symbol;
  if (resolved.is('Variable') && !resolved.isReadonly) return undefined;
  const bodies = resolved.declarations
    .filter(({ fileName }) => !isDeclarationFile(fileName))
    .flatMap((declaration) => functionDeclaredBy(declaration) ?? []);
  // A member of a union has the declarations of several functions.
  if (bodies.length !== 1) return undefined;
  const owners = new Set(resolved.declarations.map(({ parent }) => parent));
  return owners.size === 1 ? bodies[0] : undefined;
}

function functionDeclaredBy(declaration: Declaration): Declaration | undefined {
  switch (declaration.kind) {
    case 'FunctionDeclaration':
    case 'FunctionExpression':
    case 'MethodDeclaration':
      return declaration.child('body') && declaration;
    case 'PropertyAssignment':
    case 'PropertyDeclaration':
    case 'VariableDeclaration': {
      const value = declaration.child('initializer');
      return value?.kind === 'ArrowFunction' || value?.kind === 'FunctionExpression'
        ? value
        : undefined;
    }
    default:
      return undefined;
  }
}
