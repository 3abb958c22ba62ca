import { type ComponentProps, type CSSProperties, type MouseEvent, useCallback, useMemo } from "react";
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
  const frame = useMemo<CSSProperties>(() => ({ position: "absolute", top }), [top]);
  const plain = useMemo(() => ({ top, left: 0 }), [top]);
  const pick = useCallback<NonNullable<ComponentProps<typeof Child>["onPick"]>>((value) => log(value), []);
  const userName = user ? user.name : "";
  const upper = user ? user.name.toUpperCase() : "";
  const greet = useCallback(() => { log(userName, upper); }, [userName, upper]);
  const click = useCallback((event: MouseEvent<HTMLButtonElement>) => {
    if (!user) return;
    log(event.detail, user.name);
  }, [user]);
  const total = state.kind === "done" ? state.data.total : 0;
  const size = useMemo(() => ({ total }), [total]);
  const rename = useCallback(() => userName, [userName]);
  // skip: unspellable-type
  if (!user) return <Select items={items} onChange={memo.change((item) => log(item.id), [])} />;
  return (
    <div style={frame}>
      <Child name="a" style={plain} onPick={pick} />
      <Child name="b" onClick={greet} />
      <button onClick={click} />
      {state.kind === "done" && (
        <Required
          size={size}
          onRename={rename}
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
