import { createContext, useContext, useRef, useState } from "react";

const Draft = createContext(null);

function DraftProvider({ children }) {
  const words = useRef(0);
  const [, refresh] = useState(0);
  return (
    <Draft.Provider value={{ count: () => words.current, write: () => refresh(++words.current) }}>
      {children}
    </Draft.Provider>
  );
}

function WordCount() {
  const { count, write } = useContext(Draft);
  return <button onClick={write}>write word {count() + 1}</button>;
}

export default () => <DraftProvider><WordCount /></DraftProvider>;
export const actions = ["click write", "click write"];
