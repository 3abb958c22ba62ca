import { type CSSProperties, useState } from "react";
import { Child, log } from "probe";

const GAP = 4;

const Badge = ({ color }: { color: string }) => (
  <Child
    name="badge"
    style={{
      color,
      position: "absolute",
    }}
  />
);

export default function Toolbar(props: { id: number; color: string; active: boolean; onSave?(id: number): void }) {
  const { id, color, active } = props;
  const [count, setCount] = useState(0);
  return (
    // skip: dom-element
    <div style={{ gap: GAP }}>
      <Child name="save" style={{ color, margin: GAP } as CSSProperties} onClick={() => props.onSave?.(id)} />
      <Child name="count" label={`${count}`} onClick={(event) => setCount(event.detail + 1)} />
      <Child
        name="state"
        style={active ? { color } : { opacity: 0.5 }}
        onPick={(value) => log("a value was picked, and this line is a long one", value, id, color, active)}
      />
      <Badge color={color} />
    </div>
  );
}

export const steps = [
  { id: 1, color: "red", active: true, onSave: log },
  { id: 2, color: "red", active: false, onSave: log },
];
