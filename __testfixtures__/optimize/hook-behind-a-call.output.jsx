// `useTheme` runs inside `badge()`, so the element is still built on every render.
import { createContext, useContext, useState } from "react";
import useInlineMemo from "use-inline-memo";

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
  const memo = useInlineMemo();
  return (
    <>
      {count}
      {memo.box(
        <Box>
          <h1>Title</h1>
          <hr />
          {badge()}
        </Box>,
        []
      )}
    </>
  );
}
