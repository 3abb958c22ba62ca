// A hook runs inside `badge()`, and no deps could list what it gives.
import { createContext, useContext, useState } from "react";

const Theme = createContext("light");
const Box = ({ children }) => <div>{children}</div>;
const badge = () => <i>{useContext(Theme)}</i>;

export default function App() {
  const [count, setCount] = useState(0);
  return (
    <Theme.Provider value={count > 1 ? "dark" : "light"}>
      <button onClick={() => setCount(count + 1)} />
      <Page count={count} />
    </Theme.Provider>
  );
}

function Page({ count }) {
  return (
    <>
      {count}
      <Box>
        <h1>Title</h1>
        <hr />
        {badge()}
      </Box>
    </>
  );
}
