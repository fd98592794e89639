import { type PlaygroundState, stateOf } from './state';

export interface Sample {
  readonly title: string;
  readonly state: PlaygroundState;
}

export const FOUND = `interface Store {
  save(item: string): Promise<void>;
  commit(): Promise<void>;
}

export function order(store: Store, items: string[]) {
  if (!items) return;
  items.forEach((item) => store.save(item));
  store.commit();
}
`;

export const LEFT_ALONE = `type Prices = Record<string, { cents: number }>;

export function priceOf(prices: Prices, sku: string) {
  // The compiler says that every key has a price.
  const price = prices[sku];
  return price ? price.cents : 0;
}

export async function poll(signal: AbortSignal) {
  if (signal.aborted) return;
  await fetch('/status');
  // The compiler says that this is still false.
  if (signal.aborted) return;
}
`;

const FIXABLE = `export function describe(name: string, isAdmin: boolean) {
  let title = name as string;
  if (isAdmin === true) return \`\${title}\`;
  return title!.toUpperCase();
}
`;

const CHECKOUT = `import { charge, total } from './billing';

export function checkOut(prices: number[]) {
  charge(total(prices));
}
`;

const BILLING = `/** @deprecated It ignores tax. */
export function total(prices: number[]): number {
  return prices.reduce((sum, price) => sum + price, 0);
}

export async function charge(cents: number): Promise<void> {
  await fetch('/charge', { method: 'POST', body: String(cents) });
}
`;

const JSX_TYPES = `declare namespace JSX {
  interface Element {
    type: string;
  }
  interface IntrinsicElements {
    button: { onClick?: () => void };
  }
}
`;

const COMPONENT = `export function SaveButton({ save }: { save: () => Promise<void> }) {
  return <button onClick={save}>Save</button>;
}
`;

const SCRIPT = `/** @param {{ name: string }} user */
export async function greet(user) {
  const greeting = await 'Hello, ';
  return greeting + user.toString();
}
`;

const single = (code: string, name = 'index.ts'): PlaygroundState['files'] => [{ name, code }];

export const FIRST_STATE = stateOf(single(FOUND));

export const SAMPLES: readonly Sample[] = [
  { title: 'Bugs that compile', state: FIRST_STATE },
  { title: 'Checks that must stay', state: stateOf(single(LEFT_ALONE)) },
  {
    title: 'Safe fixes',
    state: stateOf(single(FIXABLE), {
      preset: 'strictTypeChecked',
      rules: { '@veritype/no-non-null-assertion': 'off' },
    }),
  },
  {
    title: 'Several files',
    state: stateOf([...single(CHECKOUT), ...single(BILLING, 'billing.ts')], {
      preset: 'strictTypeChecked',
    }),
  },
  {
    title: 'A component',
    state: stateOf([...single(COMPONENT, 'button.tsx'), ...single(JSX_TYPES, 'jsx.d.ts')]),
  },
  { title: 'JavaScript', state: stateOf(single(SCRIPT, 'greet.js')) },
];
