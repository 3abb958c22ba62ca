import useInlineMemo from "use-inline-memo";

// flags: {"fix": true}
export function Row({ id, pick }) {
  const memo = useInlineMemo();
  return (
    <li
      // finding: missing-hook
      // finding: missing-dependency
      onClick={memo.pick(() => pick(id), [pick, id])}
    />
  );
}

export function Cell({ width }) {
  // finding: missing-hook
  const memo = useInlineMemo();
  return <td style={memo.cell({ width }, [width])} />;
}
