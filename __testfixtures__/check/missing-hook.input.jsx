// flags: {"fix": true}
export function Row({ id, pick }) {
  return (
    <li
      // finding: missing-hook
      // finding: missing-dependency
      onClick={memo.pick(() => pick(id), [pick])}
    />
  );
}

export function Cell({ width }) {
  // finding: missing-hook
  const memo = useInlineMemo();
  return <td style={memo.cell({ width }, [width])} />;
}
