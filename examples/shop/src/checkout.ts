import type { Cart } from './cart';
import { isInStock } from './catalog';

async function saveOrder(cart: Cart, country: string): Promise<void> {
  await fetch('/api/orders', { method: 'POST', body: JSON.stringify({ cart, country }) });
}

export async function checkOut(cart: Cart, country: string, signal: AbortSignal): Promise<string> {
  if (!cart.lines) return 'Your cart is empty.';
  if (!cart.isLocked) return 'Please start the checkout first.';
  if (country === 'NO' || 'CH') return 'We do not ship there yet.';

  const available = cart.lines.filter(async ({ sku }) => isInStock(sku));
  if (available.length < cart.lines.length) return 'Some items have sold out.';

  if (signal.aborted) return 'Cancelled.';
  await fetch('/api/reserve', { method: 'POST', signal });
  // Needed, because the signal can change during the `await`: it is not reported.
  if (signal.aborted) return 'Cancelled.';

  saveOrder(cart, country);
  return 'Thank you for your order.';
}
