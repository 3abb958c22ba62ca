import { forwardRef, memo, useMemo } from "react";
import { Child, log } from "probe";
import useInlineMemo from "use-inline-memo";

const observer = (component) => component;

const Wrapped = memo(forwardRef(({ id }, ref) => {
  const inlineMemo = useInlineMemo();
  return <Child name="wrapped" onClick={inlineMemo.press(() => log(id, ref), [id, ref])} />;
}));

const Observed = observer(function Observed({ id }) {
  const inlineMemo = useInlineMemo();
  return <Child name="observed" onClick={inlineMemo.toStringCallback(() => log(id), [id])} />;
});

const useOrder = (order) => {
  const inlineMemo = useInlineMemo();
  return inlineMemo.order({ order }, [order]);
};

function useActions(id) {
  const inlineMemo = useInlineMemo();
  return { save: inlineMemo.save(() => log("save", id), [id]) };
}

function Called({ id }) {
  // skip: called-directly
  const style = useMemo(() => ({ order: id }), [id]);
  return <Child name="called" style={style} />;
}

export async function Page({ id }) {
  // skip: not-a-component
  const style = useMemo(() => ({ order: id }), [id]);
  return <Child style={style} />;
}

export default function ({ id }) {
  const inlineMemo = useInlineMemo();
  const { save } = useActions(id);
  return (
    <>
      <Wrapped id={id} />
      <Observed id={id} />
      {Called({ id })}
      <Child name="own" style={useOrder(id)} onClick={save} onPick={inlineMemo.onPick(() => log(id), [id])} />
    </>
  );
}

export const steps = [{ id: 1 }, { id: 2 }];
