// flags: {"props": "*", "targets": "all"}
import { createContext, useContext, useState } from "react";
import { Child, log } from "probe";

const SessionContext = createContext(null);
const Reader = () => <Child name="reader" value={useContext(SessionContext)} />;
const Frame = ({ renderBody }) => renderBody();

export default function App({ user }) {
  const [theme, setTheme] = useState("light");
  return (
    <SessionContext.Provider value={{ user, theme, darken: () => setTheme("dark") }}>
      <Reader />
      {/* skip: render-prop */}
      <Frame renderBody={() => <i>{user}</i>} />
      <button ref={(node) => log(Boolean(node))} onClick={() => log("save")}>Save draft</button>
      <button onClick={() => log("cancel")}>Cancel</button>
      <button onClick={() => log(1)} />
      <button onClick={() => log(2)} />
    </SessionContext.Provider>
  );
}

export const steps = [{ user: "Ada" }, { user: "Ada" }, { user: "Bo" }];
