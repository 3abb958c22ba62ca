import { useCallback, useMemo, useState, type ReactNode } from "react";
import { Button } from "./Button";
import { Cart } from "./Cart";
import { formatPrice, PRODUCTS, type Product } from "./catalogue";
import { ProductCard } from "./ProductCard";

export default function App({ accent = "teal" }: { accent?: string }): ReactNode {
  const [cheapestFirst, setCheapestFirst] = useState(false);
  const [lines, setLines] = useState<Product[]>([]);
  const [receipt, setReceipt] = useState("");

  const products = useMemo(
    () => (cheapestFirst ? PRODUCTS.toSorted((a, b) => a.cents - b.cents) : PRODUCTS),
    [cheapestFirst],
  );
  const toggleOrder = useCallback(() => setCheapestFirst(!cheapestFirst), [cheapestFirst]);

  return (
    <main style={{ maxWidth: 640 }}>
      <h1>Tea shop</h1>
      <Button label={cheapestFirst ? "Featured first" : "Cheapest first"} onClick={toggleOrder} />
      <ul>
        {products.map((product) => (
          <ProductCard
            key={product.id}
            product={product}
            accent={accent}
            style={{ borderColor: accent }}
            onAdd={(added) => setLines((current) => [...current, added])}
          />
        ))}
      </ul>
      <Cart
        lines={lines}
        accent={accent}
        onChange={setLines}
        onOrder={(cents) => {
          setReceipt(`Thank you. You paid ${formatPrice(cents)}.`);
          setLines([]);
        }}
      />
      <p role="status">{receipt}</p>
    </main>
  );
}
