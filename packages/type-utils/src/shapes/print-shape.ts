import type { ElementShape, Shape } from './shape';

/**
 * A shape in TypeScript's syntax, with `…` for a cycle.
 *
 * @example
 * printShape({ kind: 'array', element: { kind: 'keyword', name: 'string' } }); // 'string[]'
 */
export function printShape(shape: Shape): string {
  switch (shape.kind) {
    case 'keyword':
      return shape.name;
    case 'literal':
      return JSON.stringify(shape.value);
    case 'bigintLiteral':
      return `${shape.digits}n`;
    case 'array':
      return `${modifier(shape)}${printOperand(shape.element)}[]`;
    case 'tuple':
      return `${modifier(shape)}[${shape.elements.map(printElement).join(', ')}]`;
    case 'object': {
      const members = [
        ...shape.properties.map(
          (each) =>
            `${modifier(each)}${printKey(each.name)}${each.optional ? '?' : ''}: ${printShape(each.shape)}`,
        ),
        ...(shape.indexSignatures ?? []).map(
          (each) => `${modifier(each)}[key: ${printShape(each.key)}]: ${printShape(each.shape)}`,
        ),
      ];
      return members.length > 0 ? `{ ${members.join('; ')} }` : '{}';
    }
    case 'function':
      return `(${shape.parameters.map(printParameter).join(', ')}) => ${printShape(shape.returns)}`;
    case 'union':
      return shape.members.map(printOperand).join(' | ');
    case 'intersection':
      return shape.members.map(printOperand).join(' & ');
    case 'named':
      return shape.typeArguments?.length
        ? `${shape.name}<${shape.typeArguments.map(printShape).join(', ')}>`
        : shape.name;
    case 'cycle':
      return '…';
    case 'opaque':
      return shape.text;
  }
}

function modifier({ readonly }: { readonly readonly?: boolean }): string {
  return readonly ? 'readonly ' : '';
}

function printKey(name: string): string {
  return /^[$_a-z][$\w]*$/i.test(name) ? name : JSON.stringify(name);
}

function printOperand(shape: Shape): string {
  const isLoose = 'members' in shape || shape.kind === 'function' || 'readonly' in shape;
  return isLoose ? `(${printShape(shape)})` : printShape(shape);
}

function printElement({ shape, optional, rest }: ElementShape): string {
  if (rest) return `...${printOperand(shape)}[]`;
  return optional ? `${printOperand(shape)}?` : printShape(shape);
}

function printParameter({ shape, optional, rest }: ElementShape, index: number): string {
  if (rest) return `...rest: ${printOperand(shape)}[]`;
  return `arg${String(index)}${optional ? '?' : ''}: ${printShape(shape)}`;
}
