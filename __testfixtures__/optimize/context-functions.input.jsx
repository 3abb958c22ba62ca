// The provider makes its functions anew on each render, so the toolbar gets handlers with one identity.
import { createContext, useContext, useState } from "react";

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
  const { count, add, report } = useContext(Counter);
  const print = () => {
    report(`print ${count}`);
  };

  return (
    <section>
      {count}
      <Toolbar>
        <Tool onClick={add}>
          <b>Add</b>
        </Tool>
        <Tool onClick={() => report("share")}>Share</Tool>
        <Tool onClick={print}>Print</Tool>
      </Toolbar>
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
