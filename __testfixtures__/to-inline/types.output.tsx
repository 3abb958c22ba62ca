import React, { type CSSProperties } from "react";
import { Child, log } from "probe";
import useInlineMemo from "use-inline-memo";

type Pick = (value: string) => void;
interface Props {
  top: number;
  user: { name: string } | null;
}

const Typed: React.FC<Props> = ({ top, user }) => {
  const memo = useInlineMemo();
  // skip: unsafe-move
  const greet = React.useCallback(() => log(user?.name), [user?.name]);
  if (!user) return <Child name="guest" onClick={greet} />;
  return (
    <>
      <Child name="a" style={memo.argument<CSSProperties>({ position: "absolute", top }, [top])} onPick={memo.pick<Pick>((value) => log(value, top), [top])} />
      <Child name="b" style={memo.annotated<CSSProperties>({ position: "fixed", top }, [top])} />
      <Child name="c" style={memo.returned<CSSProperties>({ position: "sticky", top }, [top])} />
      <Child name="d" style={memo.cast({ top }, [top]) as CSSProperties} />
    </>
  );
};

export default Typed;
export const steps = [{ top: 1, user: null }, { top: 1, user: { name: "Ada" } }, { top: 2, user: { name: "Ada" } }];
