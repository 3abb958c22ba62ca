// Only the rows whose `isPicked` changes render. A click still logs the pick that came before it.
import { type MouseEvent, type ReactNode, useState } from "react";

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
  const [picked, setPicked] = useState(0);
  return (
    <main>
      {ROWS.map((row) => (
        <Row
          key={row.id}
          row={row}
          isPicked={row.id === picked}
          onPick={(event) => {
            console.log(event.type, picked);
            setPicked(row.id);
          }}
        >
          <i>{row.locked ? "locked" : "open"}</i>
        </Row>
      ))}
    </main>
  );
}
