import { Child, log } from "probe";

function Select<Item>({ items, onChange }: { items: Item[]; onChange(item: Item): void }) {
  return <Child onClick={() => onChange(items[0])} />;
}

type Props = { kind: "link"; href: string } | { kind: "plain" };
const items = [{ id: 1 }];

export default function Form(props: Props) {
  return (
    <>
      {/* skip: unspellable-type */}
      <Select items={items} onChange={(item) => log(item.id)} />
      <Select items={items} onChange={(item: { id: number }) => log(item.id)} />
      <Child name="union" onClick={() => props.kind === "link" && log(props.href)} />
    </>
  );
}

export const steps = [{ kind: "plain" }, { kind: "link", href: "/a" }];
