import { memo, type CSSProperties } from "react";
import { Button } from "./Button";
import { formatPrice, type Product } from "./catalogue";

interface ProductCardProps {
  product: Product;
  accent: string;
  style: CSSProperties;
  onAdd: (product: Product) => void;
}

export const ProductCard = memo(function ProductCard({ product, accent, style, onAdd }: ProductCardProps) {
  return (
    <li style={style}>
      {product.name}, {formatPrice(product.cents)}
      <Button label="Add" style={{ color: accent }} onClick={() => onAdd(product)} />
    </li>
  );
});
