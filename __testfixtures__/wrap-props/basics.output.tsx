import { type CSSProperties, useState } from "react";
import { Child, log } from "probe";
import useInlineMemo from "use-inline-memo";

const GAP = 4;

const Badge = ({ color }: { color: string }) => {
  const memo = useInlineMemo();
  return (
    <Child
      name="badge"
      style={memo.childStyle({
        color,
        position: "absolute",
      }, [color])}
    />
  );
};

export default function Toolbar(props: { id: number; color: string; active: boolean; onSave?(id: number): void }) {
  const memo = useInlineMemo();
  const { id, color, active } = props;
  const [count, setCount] = useState(0);
  return (
    // skip: dom-element
    <div style={{ gap: GAP }}>
      <Child name="save" style={memo.saveChildStyle({ color, margin: GAP } as CSSProperties, [color])} onClick={memo.saveChildClick(() => props.onSave?.(id), [props.onSave, id])} />
      <Child name="count" label={`${count}`} onClick={memo.countChildClick((event) => setCount(event.detail + 1), [])} />
      <Child
        name="state"
        style={active ? memo.activeChildStyle({ color }, [color]) : memo.stateChildStyle({ opacity: 0.5 }, [])}
        onPick={memo.childPick(
          (value) => log("a value was picked, and this line is a long one", value, id, color, active),
          [id, color, active]
        )}
      />
      <Badge color={color} />
    </div>
  );
}

export const steps = [
  { id: 1, color: "red", active: true, onSave: log },
  { id: 2, color: "red", active: false, onSave: log },
];
