// run: optimize --profile
// right: `Title` is also called, so it gets no `memo`. Advice to memoize it by hand would freeze it, so the read is named.
// says: `document.title` on line 5 can change
import { useState } from "react";
function Title() { return <h1>{document.title}</h1>; }
export const titleForPrint = () => Title();
export default function App() {
  const [n, setN] = useState(0);
  return <div><button onClick={() => { if (n === 3) document.title = "four"; setN(n + 1); }}>{n}</button><Title /></div>;
}
export const drive = async ({ click }) => { for (let i = 0; i < 5; i++) await click(0); };
