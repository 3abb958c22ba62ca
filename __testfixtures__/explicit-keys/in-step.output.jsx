import useInlineMemo from 'use-inline-memo';
import { Child, log } from 'probe';

function Stale({ id }) {
  const memo = useInlineMemo(
    'style', // the look
    // The handler.
    'press'
  );
  return <Child name="stale" style={memo.style({ order: id }, [id])} onClick={memo.press(() => log(id), [id])} />;
}

function Computed({ id }) {
  // skip: unknown-keys
  const memo = useInlineMemo();
  return <Child name="computed" style={memo[id]({ order: id }, [id])} />;
}

const styleFor = (memo, id) => memo.style({ order: id }, [id]);

function PassedOn({ id }) {
  // skip: unknown-keys
  const memo = useInlineMemo();
  return <Child name="passed" style={styleFor(memo, id)} />;
}

export default function Page({ id }) {
  const memo = useInlineMemo('style', 'value');
  const { value } = memo;
  return (
    <Child style={memo['style']({ order: id }, [id])} value={value([id], [id])}>
      <Stale id={id} />
      <Computed id={id} />
      <PassedOn id={id} />
    </Child>
  );
}

export const steps = [{ id: 1 }, { id: 2 }];
