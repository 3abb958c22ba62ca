import { Child, log } from "probe";
import useInlineMemo from "use-inline-memo";

function Select<Item>({ items, onChange }: { items: Item[]; onChange(item: Item): void }) {
  const memo = useInlineMemo();
  return <Child onClick={memo.childClick(() => onChange(items[0]), [onChange, items])} />;
}

type Props = { kind: "link"; href: string } | { kind: "plain" };
const items = [{ id: 1 }];

export default function Form(props: Props) {
  const memo = useInlineMemo();
  return (
    <>
      {/* skip: unspellable-type */}
      <Select items={items} onChange={(item) => log(item.id)} />
      <Select items={items} onChange={memo.selectChange((item: { id: number }) => log(item.id), [])} />
      <Child name="union" onClick={memo.childClick(() => props.kind === "link" && log(props.href), [props])} />
    </>
  );
}

export const steps = [{ kind: "plain" }, { kind: "link", href: "/a" }];
