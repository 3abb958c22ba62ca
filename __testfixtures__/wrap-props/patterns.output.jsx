// flags: {"props": "*", "targets": "all"}
import { createContext, useContext, useState } from "react";
import { Child, log } from "probe";
import useInlineMemo from "use-inline-memo";

const SessionContext = createContext(null);
const Reader = () => <Child name="reader" value={useContext(SessionContext)} />;
const Frame = ({ renderBody }) => renderBody();

export default function App({ user }) {
  const memo = useInlineMemo();
  const [theme, setTheme] = useState("light");
  return (
    <SessionContext.Provider value={memo.sessionContextValue({ user, theme, darken: () => setTheme("dark") }, [user, theme])}>
      <Reader />
      {/* skip: render-prop */}
      <Frame renderBody={() => <i>{user}</i>} />
      <button ref={(node) => log(Boolean(node))} onClick={memo.saveDraftButtonClick(() => log("save"), [])}>Save draft</button>
      <button onClick={memo.cancelButtonClick(() => log("cancel"), [])}>Cancel</button>
      <button onClick={memo.buttonClick(() => log(1), [])} />
      <button onClick={memo.buttonClick2(() => log(2), [])} />
    </SessionContext.Provider>
  );
}

export const steps = [{ user: "Ada" }, { user: "Ada" }, { user: "Bo" }];
