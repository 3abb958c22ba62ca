import React, { type CSSProperties } from "react";
import { Child, log } from "probe";

type Pick = (value: string) => void;
interface Props {
  top: number;
  user: { name: string } | null;
}

const Typed: React.FC<Props> = ({ top, user }) => {
  const argument = React.useMemo<CSSProperties>(() => ({ position: "absolute", top }), [top]);
  const annotated: CSSProperties = React.useMemo(() => ({ position: "fixed", top }), [top]);
  const returned = React.useMemo((): CSSProperties => ({ position: "sticky", top }), [top]);
  const cast = React.useMemo(() => ({ top }), [top]) as CSSProperties;
  const pick = React.useCallback<Pick>((value) => log(value, top), [top]);
  // skip: unsafe-move
  const greet = React.useCallback(() => log(user?.name), [user?.name]);
  if (!user) return <Child name="guest" onClick={greet} />;
  return (
    <>
      <Child name="a" style={argument} onPick={pick} />
      <Child name="b" style={annotated} />
      <Child name="c" style={returned} />
      <Child name="d" style={cast} />
    </>
  );
};

export default Typed;
export const steps = [{ top: 1, user: null }, { top: 1, user: { name: "Ada" } }, { top: 2, user: { name: "Ada" } }];
