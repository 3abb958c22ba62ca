// Model-written, as a team on the library might have typed them.
import { type CSSProperties, useCallback, useMemo, useState } from "react";
import useInlineMemo from "use-inline-memo";
import { log } from "probe";
import { Box, Button, Card, type Column, Feed, Field, List, Picker, scenes, Select, Stage, Table } from "./kit";
import { desk, failed, formatPrice, lamp, loaded, type Option, pending, type Product, type Query, totalOf, useTranslation } from "./model";

function ProductPage({ query, onSave }: { query: Query<Product>; onSave: (id: string) => void }) {
  const id = !query.isPending && !query.isError ? query.data.id : "";
  const save = useCallback(() => onSave(id), [onSave, id]);
  if (query.isPending) return <progress />;
  if (query.isError) return <p>{query.message}</p>;
  return <Button label="save" onClick={save} />;
}

function Catalogue({ query, search }: { query: Query<Product[]>; search: string }) {
  const { data, isPending, isError } = query;
  const isReady = !isPending && !isError;
  const rows = useMemo(
    () => (isReady ? data.filter((product) => product.title.includes(search)) : []),
    [data, search, isReady],
  );
  if (!isReady) return null;
  return <Table rows={rows} />;
}

function Selection({ products, selectedId, onBuy }: { products: Product[] | undefined; selectedId: string; onBuy: (product: Product) => void }) {
  const selected = products ? products.find((product) => product.id === selectedId) : undefined;
  const buy = useCallback(() => {
    if (!selected) return;
    onBuy(selected);
  }, [onBuy, selected]);
  if (!products) return <progress />;
  if (!selected) return <p>Not found</p>;
  return (
    <article>
      <h1>{selected.title}</h1>
      <Button label="buy" onClick={buy} />
    </article>
  );
}

function CartTotal({ items }: { items: Product[] }) {
  const title = items.length !== 0 ? formatPrice(totalOf(items)) : "";
  const summary = useMemo(() => ({ title, count: items.length }), [title, items.length]);
  if (items.length === 0) return <p>Your cart is empty.</p>;
  return <Card summary={summary} />;
}

function Coupon({ code, apply }: { code: string | undefined; apply: (code: string) => void }) {
  const handleUseCoupon = useCallback(() => {
    if (code === undefined) return;
    apply(code);
  }, [apply, code]);
  if (code === undefined) return null;
  return <Button label="use coupon" onClick={handleUseCoupon} />;
}

function Checkout({ coupon, express }: { coupon: string; express: boolean }) {
  const couponQuery = useMemo(() => ({ coupon, express }), [coupon, express]);
  return <Feed query={couponQuery} />;
}

function StockBadge({ product }: { product: Product }) {
  const greyStyle = useMemo<CSSProperties>(() => ({ color: "grey", textDecoration: "line-through" }), []);
  const orangeStyle = useMemo<CSSProperties>(() => ({ color: "orange", order: product.stock }), [product.stock]);
  const greenStyle = useMemo<CSSProperties>(() => ({ color: "green" }), []);
  if (product.stock === 0) return <Box style={greyStyle} />;
  if (product.stock < 3) return <Box style={orangeStyle} />;
  return <Box style={greenStyle} />;
}

function PriceTable({ products, onOpen }: { products: Product[]; onOpen: (id: string) => void }) {
  const { t } = useTranslation();
  const hasProducts = products.length !== 0;
  const columns = useMemo<Column[]>(() => {
    if (!hasProducts) return [];
    return [
      { field: "title", heading: t("title") },
      { field: "price", heading: t("price"), align: "right" },
    ];
  }, [t, hasProducts]);
  const open = useCallback((row: Product) => onOpen(row.id), [onOpen]);
  if (!hasProducts) return null;
  return (
    <Table
      rows={products}
      columns={columns}
      onRowClick={open}
    />
  );
}

function Filters({ tags, onFilter }: { tags?: string[]; onFilter: (tag: string, position: number) => void }) {
  const names = useMemo(() => tags ?? [], [tags]);
  const options = useMemo(() => names.map((name) => ({ value: name, label: name })), [names]);
  const select = useCallback((option: Option, index: number) => onFilter(option.value, index), [onFilter]);
  return (
    <Select
      options={options}
      onSelect={select}
    />
  );
}

function SearchResults({ term, wide }: { term: string; wide: boolean }) {
  const query = useMemo(() => ({ term: term.trim() }), [term]);
  if (wide) return <div className="wide"><Feed query={query} /></div>;
  return <div><Feed query={query} /></div>;
}

function Quantity({ product, onChange }: { product: Product | null; onChange: (id: string, quantity: number) => void }) {
  const [error, setError] = useState<string | null>(null);
  const change = useCallback((text: string) => {
    if (!product) return;
    const quantity = text.length;
    if (quantity > product.stock) {
      setError("Not enough in stock");
      return;
    }
    onChange(product.id, quantity);
  }, [product, onChange]);
  if (!product) return null;
  return (
    <label>
      <Field
        name="quantity"
        onChange={change}
      />
      {error}
    </label>
  );
}

function Tags({ product }: { product: Product | undefined }) {
  const renderTag = useCallback((tag: string) => {
    if (!product) return null;
    return <i key={tag}>{product.title}: {tag}</i>;
  }, [product]);
  if (!product) return null;
  return <List items={product.tags} renderItem={renderTag} />;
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
  const add = useCallback((product: Product) => onAdd(product), [onAdd]);
  if (products.length === 0) return null;
  return <Picker items={products} onPick={add} />;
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
