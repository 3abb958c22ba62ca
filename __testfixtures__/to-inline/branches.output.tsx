import { useCallback, useMemo } from "react";
import { Child, log } from "probe";
import useInlineMemo from "use-inline-memo";

type Props = { open: boolean; id: number; user: { name: string } | null };

export default function Panel({ open, id, user }: Props) {
  const memo = useInlineMemo();
  // skip: incomplete-deps
  const firstId = useCallback(() => log("first", id), []);
  // skip: incomplete-deps
  const firstUser = useMemo(() => ({ name: user!.name }), []);
  const always = <Child name="always" onClick={memo.alsoFirstId(() => log("also first", id), [])} value={firstUser} />;
  if (!open) return always;
  return (
    <>
      {always}
      {id > 0 && <Child name="close" onClick={memo.close(() => log("close", id), [id])} />}
      <Child name="first" onClick={firstId} />
    </>
  );
}

export const steps = [
  { open: false, id: 1, user: { name: "Ada" } },
  { open: true, id: 2, user: null },
  { open: true, id: 3, user: null },
];
