import { Child, log } from "probe";

type Props = { rows: string[]; color: string; owner?: { color: string } };

const Rows = ({ rows }: Props) => rows.map((row) => <Child key={row} name={row} style={{ margin: 2 }} />);

export default function List({ rows, color, owner }: Props) {
  const footer = () => <Child name="footer" style={{ color }} />;
  const cells = [];
  for (const row of rows) cells.push(<Child key={row} name="cell" onPick={(value) => log(value, color)} />);
  return (
    <>
      {cells}
      {rows.map((row) => (
        // skip: list-item
        <Child key={row} name="row" style={{ color, position: "relative" }} onClick={() => log(row)} />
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
