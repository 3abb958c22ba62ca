// The provider makes its functions anew on each render, so the toolbar gets handlers with one identity.
import { createContext, useContext, useState } from "react";
import useInlineMemo from "use-inline-memo";

const Counter = createContext(null);

function Provider({ children }) {
  const [count, setCount] = useState(0);
  const add = () => setCount(count + 1);
  const report = (name) => console.log(name, count);
  return <Counter.Provider value={{ count, add, report }}>{children}</Counter.Provider>;
}

const Toolbar = ({ children }) => <div role="toolbar">{children}</div>;
const Tool = ({ children, ...rest }) => <button {...rest}>{children}</button>;

function Panel() {
  const memo = useInlineMemo();
  const { count, add, report } = useContext(Counter);
  const print = memo.print.handler(() => {
    report(`print ${count}`);
  });

  const toolClick = memo.toolClick.handler(() => report("share"));
  const handleAdd = memo.add.handler(add);
  return (
    <section>
      {count}
      {memo.toolbar.lazy(
        () => (
          <Toolbar>
            <Tool onClick={handleAdd}>
              <b>Add</b>
            </Tool>
            <Tool onClick={toolClick}>Share</Tool>
            <Tool onClick={print}>Print</Tool>
          </Toolbar>
        ),
        [handleAdd, toolClick, print]
      )}
    </section>
  );
}

export default function App() {
  return (
    <Provider>
      <Panel />
    </Provider>
  );
}
