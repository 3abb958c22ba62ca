// Only the rows whose `isPicked` changes render. A click still logs the pick that came before it.
import { type ComponentProps, type MouseEvent, type ReactNode, useState } from "react";
import useInlineMemo from "use-inline-memo";

const ROWS = [1, 2, 3, 4, 5, 6].map((id) => ({ id, name: `row ${id}`, locked: id > 5 }));

interface RowProps {
  row: { name: string };
  isPicked: boolean;
  onPick: (event: MouseEvent) => void;
  children: ReactNode;
}

function Row({ row, isPicked, onPick, children }: RowProps) {
  return (
    <button aria-pressed={isPicked} onClick={onPick}>
      {row.name} {children}
    </button>
  );
}

export default function App() {
  const memo = useInlineMemo();
  const [picked, setPicked] = useState(0);
  return (
    <main>
      {ROWS.map((row) => {
        const rowPick = memo.rowPick.handler<NonNullable<ComponentProps<typeof Row>["onPick"]>>((event) => {
          console.log(event.type, picked);
          setPicked(row.id);
        }, row.id);
        return memo.row.lazy(
          () => (
            <Row
              key={row.id}
              row={row}
              isPicked={row.id === picked}
              onPick={rowPick}
            >
              <i>{row.locked ? "locked" : "open"}</i>
            </Row>
          ),
          [row, row.id === picked, rowPick],
          row.id
        );
      })}
    </main>
  );
}
