import { useCallback, useMemo, type ReactNode } from "react";
import { Button } from "./Button";
import { formatPrice, type Product } from "./catalogue";

interface CartProps {
  lines: Product[];
  accent: string;
  onChange: (lines: Product[]) => void;
  onOrder: (cents: number) => void;
}

export function Cart({ lines, accent, onChange, onOrder }: CartProps): ReactNode {
  const total = useMemo(() => lines.reduce((sum, line) => sum + line.cents, 0), [lines]);
  const orderStyle = useMemo(() => ({ background: accent, color: "white" }), [accent]);
  const order = useCallback(() => onOrder(total), [onOrder, total]);

  if (lines.length === 0) return <p>Your cart is empty.</p>;

  return (
    <aside>
      {lines.map((line, index) => (
        <p key={index}>
          {line.name}
          <Button label="Remove" onClick={() => onChange(lines.toSpliced(index, 1))} />
        </p>
      ))}
      <Button label="Empty cart" onClick={() => onChange([])} />
      <Button label={`Pay ${formatPrice(total)}`} style={orderStyle} onClick={order} />
    </aside>
  );
}
