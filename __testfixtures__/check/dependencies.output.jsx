// flags: {"fix": true}
import { useEffect, useMemo, useRef, useState } from "react";
import useInlineMemo from "use-inline-memo";
import { formatPrice, track } from "./helpers";

export function Product({ product, currency, onAdd }) {
  const memo = useInlineMemo();
  const [count, setCount] = useState(1);
  const price = formatPrice(product.price, currency);
  const add = () => onAdd(product.id, count);
  return (
    <div>
      {/* finding: missing-dependency */}
      <button onClick={memo.more(() => setCount(count + 1), [count])}>+</button>
      {/* finding: missing-dependency */}
      <button onClick={memo.add(add, [onAdd, product.id, count])}>Add</button>
      {/* finding: missing-dependency */}
      <a onClick={memo.view(() => track("view", price), [product.price])}>{price}</a>
      <hr
        // finding: missing-dependency
        style={memo.rule(count > 1 ? { color: product.theme.color } : undefined, [
          count, // for the condition
          count > 1 ? product.theme.color : null,
        ])}
      />
    </div>
  );
}

export function Search({ onSearch }) {
  const memo = useInlineMemo();
  const [query, setQuery] = useState("");
  const [page, setPage] = useState(1);
  // Only typing changes the query, so the effect cannot loop.
  // finding: missing-dependency
  const search = memo.search(() => onSearch(query), [onSearch, query]);
  // finding: missing-dependency
  const next = memo.next(() => setPage(page + 1), []);
  useEffect(() => search(), [search]);
  useEffect(() => next(), [next]);
  return <input value={query} onChange={(event) => setQuery(event.target.value)} />;
}

export function Measured({ gap }) {
  const memo = useInlineMemo();
  const box = useRef(null);
  const width = box.current?.offsetWidth;
  const shownAt = Date.now();
  const deps = [width];
  return (
    <div ref={box}>
      {/* finding: missing-dependency */}
      <hr style={memo.rule({ width }, [width])} />
      {/* finding: missing-dependency */}
      <hr style={memo.spaced({ width, gap }, deps)} />
      {/* finding: missing-dependency */}
      <a onClick={memo.leave(() => track("leave", shownAt), [])}>Leave</a>
    </div>
  );
}

export function Complete(props) {
  const { user, items, filters, widths, index, open, onSave } = props;
  const memo = useInlineMemo();
  const { color, size = 12, home } = user;
  const total = useMemo(() => items.reduce((sum, item) => sum + item.price, 0), [items]);
  const active = items.filter((item) => item.isActive);
  const userId = user.id;
  let label = "Closed";
  if (open) label = user.name;
  const classes = ["panel"];
  if (open) classes.push("open");
  function save() {
    onSave(active, total);
  }
  return (
    <Panel
      style={memo.style({ color, size }, [user.color, user.size])}
      city={memo.city({ name: home.city }, [user.home.city])}
      owner={memo.owner({ id: user.id }, [userId])}
      heading={memo.heading({ label }, [open, user.name])}
      classes={memo.classes(classes, [open])}
      filters={memo.filters({ ...filters }, [JSON.stringify(filters)])}
      column={memo.column({ width: widths[index] }, [widths[index]])}
      title={memo.title({ text: open && user.name }, [open && user.name])}
      badge={memo.badge(open ? { text: user.name } : null, [open, open ? user.name : null])}
      onSave={memo.save(save, [props.onSave, items])}
      // eslint-disable-next-line react-hooks/exhaustive-deps
      onMount={memo.mount(() => track("mount", user), [])}
      // eslint-disable-next-line inline-memo/missing-dependency
      onLeave={memo.leave(() => track("leave", user), [])}
      // finding: missing-dependency
      footer={memo.footer({ text: user.name }, [open && user.name])}
    />
  );
}
