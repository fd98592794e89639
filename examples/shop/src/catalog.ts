export interface Product {
  sku: string;
  name: string;
  cents: number;
  discountCents?: number;
}

const products: Record<string, Product> = {
  mug: { sku: 'mug', name: 'Enamel mug', cents: 1400 },
  tent: { sku: 'tent', name: 'Two-person tent', cents: 18900, discountCents: 2000 },
};

export function productOf(sku: string): Product {
  const product = products[sku];
  // Needed, although the type of `product` says otherwise: it is not reported.
  if (!product) throw new Error(`No product has the code ${sku}.`);
  return product;
}

/** Reads a link such as `mug:2`. */
export function lineOfLink(link: string): { sku: string; quantity: number } {
  const [sku, quantity] = link.split(':');
  return { sku: sku.trim(), quantity: Number(quantity.trim()) };
}

export async function isInStock(sku: string): Promise<boolean> {
  const response = await fetch(`/api/stock/${sku}`);
  return response.ok;
}
