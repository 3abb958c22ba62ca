import useInlineMemo from "use-inline-memo";
import { Child, log } from "probe";

type State = { kind: "done"; data: { total: number } } | { kind: "busy" };
type Props = { user: { name: string } | null; state: State; top: number };

function Select<Item>({ items, onChange }: { items: Item[]; onChange(item: Item): void }) {
  return <Child name="select" onClick={() => onChange(items[0])} />;
}
const Required = ({ size, onRename }: { size: { total: number }; onRename(): string }) => (
  <Child name="required" value={size} onClick={() => log(onRename())} />
);
const items = [{ id: 1 }];

export default function Typed({ user, state, top }: Props) {
  const memo = useInlineMemo();
  // skip: unspellable-type
  if (!user) return <Select items={items} onChange={memo.change((item) => log(item.id), [])} />;
  const upper = user.name.toUpperCase();
  return (
    <div style={memo.frame({ position: "absolute", top }, [top])}>
      <Child name="a" style={memo.plain({ top, left: 0 }, [top])} onPick={memo.pick((value) => log(value), [])} />
      <Child name="b" onClick={memo.greet(() => { log(user.name, upper); }, [user.name, upper])} />
      <button onClick={memo.click((event) => log(event.detail, user.name), [user])} />
      {state.kind === "done" && (
        <Required
          size={memo.size({ total: state.data.total }, [state.data.total])}
          onRename={memo.rename(() => user.name, [user.name])}
        />
      )}
    </div>
  );
}

export const steps = [
  { user: null, state: { kind: "busy" }, top: 1 },
  { user: { name: "Ada" }, state: { kind: "busy" }, top: 1 },
  { user: { name: "Ada" }, state: { kind: "done", data: { total: 1 } }, top: 2 },
  { user: { name: "Bo" }, state: { kind: "done", data: { total: 1 } }, top: 2 },
];
