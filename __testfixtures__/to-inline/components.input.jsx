import { forwardRef, memo, useCallback, useMemo } from "react";
import { Child, log } from "probe";

const observer = (component) => component;

const Wrapped = memo(forwardRef(({ id }, ref) => {
  const press = useCallback(() => log(id, ref), [id, ref]);
  return <Child name="wrapped" onClick={press} />;
}));

const Observed = observer(function Observed({ id }) {
  const toString = useCallback(() => log(id), [id]);
  return <Child name="observed" onClick={toString} />;
});

const useOrder = (order) => useMemo(() => ({ order }), [order]);

function useActions(id) {
  const save = useCallback(() => log("save", id), [id]);
  return { save };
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
  const { save } = useActions(id);
  return (
    <>
      <Wrapped id={id} />
      <Observed id={id} />
      {Called({ id })}
      <Child name="own" style={useOrder(id)} onClick={save} onPick={useCallback(() => log(id), [id])} />
    </>
  );
}

export const steps = [{ id: 1 }, { id: 2 }];
