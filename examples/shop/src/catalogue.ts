export interface Product {
  id: string;
  name: string;
  cents: number;
}

export const PRODUCTS: Product[] = [
  { id: "assam", name: "Assam", cents: 650 },
  { id: "sencha", name: "Sencha", cents: 890 },
  { id: "oolong", name: "Oolong", cents: 1240 },
  { id: "rooibos", name: "Rooibos", cents: 520 },
  { id: "jasmine", name: "Jasmine", cents: 980 },
  { id: "mint", name: "Peppermint", cents: 430 },
];

export function formatPrice(cents: number): string {
  return `€${(cents / 100).toFixed(2)}`;
}
