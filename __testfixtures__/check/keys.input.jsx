// flags: {"fix": true}
import { useState } from "react";
import useInlineMemo from "use-inline-memo";
import { Mode } from "./modes";

const Tab = { Home: "home", Start: "home", Help: "help" };
const SAVE = "save";

export function Editable({ save }) {
  const memo = useInlineMemo("click");
  const [editing, setEditing] = useState(false);
  if (editing) return <button onClick={memo.click(() => setEditing(false), [])}>Done</button>;
  return (
    <p>
      {/* finding: undeclared-key */}
      <button onClick={memo[SAVE](() => save(), [save])}>Save</button>
      {/* finding: shared-key */}
      <button onClick={memo.click(() => setEditing(true), [])}>Edit</button>
    </p>
  );
}

export function Branches({ tab, mode, open, id, save, remove, setOpen }) {
  const memo = useInlineMemo();
  const isHelp = tab === Tab.Help;
  return (
    <>
      {tab === Tab.Home && <a onClick={memo.tab(() => save(id), [save, id])} />}
      {isHelp && <a onClick={memo.tab(() => remove(id), [remove, id])} />}
      {/* finding: duplicate-key */}
      {tab === Tab.Start && <a onClick={memo.tab(() => save(id), [save, id])} />}

      {mode === Mode.Read && <a onClick={memo.mode(() => save("read"), [save, mode])} />}
      {mode === Mode.Write && <a onClick={memo.mode(() => save("write"), [save, mode])} />}
      {mode === Mode.Read && <a onClick={memo.other(() => save("read"), [save])} />}
      {/* finding: shared-key */}
      {mode === Mode.Write && <a onClick={memo.other(() => save("write"), [save])} />}

      {open ? (
        <a onClick={memo.toggle(() => setOpen(false), [setOpen, "close"])} />
      ) : (
        <a onClick={memo.toggle(() => setOpen(true), [setOpen, "open"])} />
      )}
    </>
  );
}

export function Table({ id, rows, columns, selected, pick }) {
  const memo = useInlineMemo();
  const renderCell = (cell) => <td style={memo[cell.id]({ width: cell.width }, [cell.width])} />;
  return (
    <table>
      {columns.map((column, index) => (
        <col style={memo[index]({ width: column.width }, [column.width])} />
      ))}
      {rows.map((row) => {
        const key = `row-${row.id}`;
        return (
          <tr key={key} onClick={memo[key](() => pick(row.id), [pick])}>
            {row.cells.map(renderCell)}
            {row.id === selected && <td style={memo.selected({ color: "red" }, [])} />}
            {columns.map((column) => (
              // finding: repeated-call
              <td onClick={memo[`cell-${column.id}`](() => pick(column.id), [pick])} />
            ))}
            {/* finding: repeated-call */}
            <td onClick={memo[`menu-${id}`](() => pick(row), [pick, row])} />
            {/* finding: duplicate-key */}
            <td style={memo[`row-${row.id}`]({ height: row.height }, [row.height])} />
          </tr>
        );
      })}
      {rows.map((row, position) => (
        // finding: duplicate-key
        <tfoot onClick={memo[position](() => pick(row), [pick, row])} />
      ))}
    </table>
  );
}

export function Grid({ size, mode, pick }) {
  const memo = useInlineMemo();
  const cells = [];
  for (let row = 0; row < size; row++) {
    for (let column = 0; column < size; column++) {
      cells.push(<td onClick={memo[`${row}-${column}`](() => pick(row, column), [pick])} />);
      // finding: repeated-call
      cells.push(<th onClick={memo[`head-${column}`](() => pick(column), [pick])} />);
    }
  }
  return (
    <table>
      {mode === Mode.Read && <caption style={memo.caption({ top: 0 }, [])} />}
      {(mode === Mode.Write || mode === Mode.Review) && <thead style={memo.caption({ top: 0 }, [])} />}
      {cells}
    </table>
  );
}
