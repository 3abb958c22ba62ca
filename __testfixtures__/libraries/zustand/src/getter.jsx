import { memo } from "react";
import { create } from "zustand";

const useBasket = create((set, get) => ({
  items: [],
  add: () => set({ items: [...get().items, "pear"] }),
  count: () => get().items.length,
}));

const Badge = memo(({ count, onClick }) => <button onClick={onClick}>add to {count()}</button>);
const Total = memo(({ style }) => <b style={style}>{useBasket((basket) => basket.items.length)}</b>);

export default function Basket() {
  const { count, add } = useBasket();
  return (
    <>
      {/* stays: child-may-freeze */}
      <Badge count={count} onClick={() => add()} />
      {/* converts */}
      <Total style={{ margin: 1 }} />
    </>
  );
}

export const actions = ["click add", "click add"];
