type Sources = Record<string, string>;

const repeat = (count: number, line: (id: string) => string): string =>
  Array.from({ length: count }, (_, index) => line(String(index))).join('\n');

const feature = (id: string): string => `
export interface Order${id} { id: string; items: { price: number }[]; note?: string }
export class Store${id} {
  readonly #orders = new Map<string, Order${id}>();
  async total(id: string): Promise<number> {
    const order = await Promise.resolve(this.#orders.get(id));
    if (!order) throw new Error(\`No order \${id}\`);
    const prices = order.items.map((item) => item.price).filter((price) => price > 0);
    return prices.reduce((sum, price) => sum + price, order.note?.length ?? 0);
  }
}`;

/** Projects that grow in one way each, in proportion to `scale`. At 1, each must outweigh the noise. */
export const GENERATED_PROJECTS: Readonly<Record<string, (scale: number) => Sources>> = {
  'more files': (scale) =>
    Object.fromEntries(
      Array.from({ length: 50 * scale }, (_, index) => [
        `file${String(index)}.ts`,
        repeat(2, feature),
      ]),
    ),
  'one huge file': (scale) => ({ 'huge.ts': repeat(150 * scale, feature) }),
  'long chains': (scale) => ({
    'chains.ts': `interface Query { where(test: string): Query }\n${repeat(
      240,
      (id) =>
        `export const query${id} = (all: Query) => all\n${repeat(30 * scale, (step) => `  .where('${step}')`)};`,
    )}`,
  }),
  'long unions': (scale) => ({
    'unions.ts': repeat(
      50,
      (id) => `export type Code${id} =\n${repeat(100 * scale, (code) => `  | 'c${id}-${code}'`)};
export function isKnown${id}(code: Code${id}, log: (code: Code${id}) => boolean) {
${repeat(100 * scale, () => '  log(code);')}
}`,
    ),
  }),
  'long `if` sequences': (scale) => ({
    'tests.ts': repeat(
      60,
      (id) => `export function name${id}(code: number, log: (code: number) => void) {
${repeat(30 * scale, (code) => `  if (code === ${code}) log(code);`)}
}`,
    ),
  }),
};
