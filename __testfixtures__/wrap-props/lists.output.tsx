import { Child, log } from "probe";
import type { ComponentProps } from "react";
import useInlineMemo from "use-inline-memo";

type Props = { rows: string[]; color: string; owner?: { color: string } };

const Rows = ({ rows }: Props) => {
  const memo = useInlineMemo();
  const childStyle = memo.childStyle({ margin: 2 }, []);
  return rows.map((row) => <Child key={row} name={row} style={childStyle} />);
};

export default function List({ rows, color, owner }: Props) {
  const memo = useInlineMemo();
  const footerChildStyle = memo.footerChildStyle({ color }, [color]);
  const footer = () => <Child name="footer" style={footerChildStyle} />;
  const cells = [];
  const childPick = memo.childPick<NonNullable<ComponentProps<typeof Child>["onPick"]>>(
    (value) => log(value, color),
    [color]
  );
  for (const row of rows) cells.push(<Child key={row} name="cell" onPick={childPick} />);
  const rowChildStyle = memo.rowChildStyle<NonNullable<ComponentProps<typeof Child>["style"]>>(
    { color, position: "relative" },
    [color]
  );
  return (
    <>
      {cells}
      {rows.map((row) => (
        // skip: list-item
        <Child key={row} name="row" style={rowChildStyle} onClick={() => log(row)} />
      ))}
      {/* skip: list-item */}
      {rows.map((row) => <Child key={row} name="owned" style={{ color: owner!.color }} />)}
      {footer()}
      <Rows rows={rows} color={color} />
    </>
  );
}

export const steps = [
  { rows: [], color: "red" },
  { rows: ["a", "b"], color: "red", owner: { color: "blue" } },
  { rows: ["a", "b"], color: "green", owner: { color: "blue" } },
];
