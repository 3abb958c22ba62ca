// Model-written, as a team on the library might have typed them.
import { useState } from "react";
import useInlineMemo from "use-inline-memo";
import { log } from "probe";
import { Box, Button, Card, Feed, Field, List, Picker, scenes, Select, Stage, Table } from "./kit";
import { desk, failed, formatPrice, lamp, loaded, pending, type Product, type Query, totalOf, useTranslation } from "./model";

function ProductPage({ query, onSave }: { query: Query<Product>; onSave: (id: string) => void }) {
  const memo = useInlineMemo();
  if (query.isPending) return <progress />;
  if (query.isError) return <p>{query.message}</p>;
  return <Button label="save" onClick={memo.save(() => onSave(query.data.id), [onSave, query.data.id])} />;
}

function Catalogue({ query, search }: { query: Query<Product[]>; search: string }) {
  const memo = useInlineMemo();
  const { data, isPending, isError } = query;
  if (isPending || isError) return null;
  return <Table rows={memo.rows(data.filter((product) => product.title.includes(search)), [data, search])} />;
}

function Selection({ products, selectedId, onBuy }: { products: Product[] | undefined; selectedId: string; onBuy: (product: Product) => void }) {
  const memo = useInlineMemo();
  if (!products) return <progress />;
  const selected = products.find((product) => product.id === selectedId);
  if (!selected) return <p>Not found</p>;
  return (
    <article>
      <h1>{selected.title}</h1>
      <Button label="buy" onClick={memo.buy(() => onBuy(selected), [onBuy, selected])} />
    </article>
  );
}

function CartTotal({ items }: { items: Product[] }) {
  const memo = useInlineMemo();
  if (items.length === 0) return <p>Your cart is empty.</p>;
  const title = formatPrice(totalOf(items));
  return <Card summary={memo.summary({ title, count: items.length }, [title, items.length])} />;
}

function Coupon({ code, apply }: { code: string | undefined; apply: (code: string) => void }) {
  const memo = useInlineMemo();
  if (code === undefined) return null;
  return <Button label="use coupon" onClick={memo.useCoupon(() => apply(code), [apply, code])} />;
}

function Checkout({ coupon, express }: { coupon: string; express: boolean }) {
  const memo = useInlineMemo();
  return <Feed query={memo.useCoupon({ coupon, express }, [coupon, express])} />;
}

function StockBadge({ product }: { product: Product }) {
  const memo = useInlineMemo();
  if (product.stock === 0) return <Box style={memo.style({ color: "grey", textDecoration: "line-through" }, [])} />;
  if (product.stock < 3) return <Box style={memo.style({ color: "orange", order: product.stock }, [product.stock])} />;
  return <Box style={memo.style({ color: "green" }, [])} />;
}

function PriceTable({ products, onOpen }: { products: Product[]; onOpen: (id: string) => void }) {
  const memo = useInlineMemo();
  const { t } = useTranslation();
  if (products.length === 0) return null;
  return (
    <Table
      rows={products}
      columns={memo.columns(
        [
          { field: "title", heading: t("title") },
          { field: "price", heading: t("price"), align: "right" },
        ],
        [t],
      )}
      onRowClick={memo.open((row) => onOpen(row.id), [onOpen])}
    />
  );
}

function Filters({ tags, onFilter }: { tags?: string[]; onFilter: (tag: string, position: number) => void }) {
  const memo = useInlineMemo();
  const names = tags ?? [];
  return (
    <Select
      options={memo.options(names.map((name) => ({ value: name, label: name })), [names])}
      onSelect={memo.select((option, index) => onFilter(option.value, index), [onFilter])}
    />
  );
}

function SearchResults({ term, wide }: { term: string; wide: boolean }) {
  const memo = useInlineMemo();
  if (wide) return <div className="wide"><Feed query={memo.query({ term: term.trim() }, [term])} /></div>;
  return <div><Feed query={memo.query({ term: term.trim() }, [term])} /></div>;
}

function Quantity({ product, onChange }: { product: Product | null; onChange: (id: string, quantity: number) => void }) {
  const memo = useInlineMemo();
  const [error, setError] = useState<string | null>(null);
  if (!product) return null;
  return (
    <label>
      <Field
        name="quantity"
        onChange={memo.change(
          (text) => {
            const quantity = text.length;
            if (quantity > product.stock) {
              setError("Not enough in stock");
              return;
            }
            onChange(product.id, quantity);
          },
          [product, onChange],
        )}
      />
      {error}
    </label>
  );
}

function Tags({ product }: { product: Product | undefined }) {
  const memo = useInlineMemo();
  if (!product) return null;
  return <List items={product.tags} renderItem={memo.renderTag((tag) => <i key={tag}>{product.title}: {tag}</i>, [product])} />;
}

function Basket({ items, onRemove }: { items: Product[]; onRemove: (id: string) => void }) {
  const memo = useInlineMemo();
  return (
    <ul>
      {items.map((item) => (
        <li key={item.id}>
          {/* skip: computed-key */}
          <Button label={item.title} onClick={memo[item.id](() => onRemove(item.id), [onRemove, item.id])} />
        </li>
      ))}
    </ul>
  );
}

function QuickAdd({ products, onAdd }: { products: Product[]; onAdd: (product: Product) => void }) {
  const memo = useInlineMemo();
  if (products.length === 0) return null;
  return <Picker items={products} onPick={memo.add((product: Product) => onAdd(product), [onAdd])} />;
}

const both = [lamp, desk];

export default Stage;
export const steps = [
  ...scenes(ProductPage, { query: pending, onSave: log }, { query: loaded(lamp), onSave: log }, { query: failed, onSave: log }),
  ...scenes(Catalogue, { query: pending, search: "" }, { query: loaded(both), search: "La" }),
  ...scenes(Selection, { products: undefined, selectedId: "", onBuy: log }, { products: both, selectedId: "", onBuy: log }, { products: both, selectedId: "desk", onBuy: log }),
  ...scenes(CartTotal, { items: [] }, { items: both }),
  ...scenes(Coupon, { code: undefined, apply: log }, { code: "", apply: log }),
  ...scenes(Checkout, { coupon: "a", express: true }),
  ...scenes(StockBadge, { product: desk }, { product: lamp }, { product: { ...lamp, stock: 9 } }),
  ...scenes(PriceTable, { products: [], onOpen: log }, { products: both, onOpen: log }),
  ...scenes(Filters, { onFilter: log }, { tags: lamp.tags, onFilter: log }),
  ...scenes(SearchResults, { term: " a", wide: false }, { term: " a", wide: true }),
  ...scenes(Quantity, { product: null, onChange: log }, { product: lamp, onChange: log }, { product: { ...lamp, stock: 9 }, onChange: log }),
  ...scenes(Tags, { product: undefined }, { product: lamp }),
  ...scenes(Basket, { items: both, onRemove: log }),
  ...scenes(QuickAdd, { products: both, onAdd: log }),
];
