import { productOf } from './catalog';

export interface Line {
  sku: string;
  quantity: number;
}

export class Cart {
  readonly lines: Line[] = [];

  add(sku: string, quantity = 1): void {
    this.lines.push({ sku, quantity });
  }

  remove(index: number): void {
    delete this.lines[index];
  }

  isLocked(): boolean {
    return sessionStorage.getItem('checkout') !== null;
  }

  totalCents(shippingCents: number | undefined): number {
    const goods = this.lines.reduce((sum, { sku, quantity }) => {
      const { cents, discountCents = 0 } = productOf(sku);
      return sum + (cents - discountCents) * quantity;
    }, 0);
    return shippingCents === undefined ? goods : goods + shippingCents;
  }
}
