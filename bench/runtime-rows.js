// What the calls of a list's rows cost, in CPU time under React's production build.
// Usage: node bench/runtime-rows.js
process.env.NODE_ENV = "production";
const { JSDOM } = require("jsdom");

const { window } = new JSDOM("");
Object.assign(globalThis, { window, document: window.document });
globalThis.navigator ??= window.navigator;
const React = require("react");
const { flushSync } = require("react-dom");
const { createRoot } = require("react-dom/client");
const useInlineMemo = require("../runtime");

const ROWS = Array.from({ length: 1000 }, (_, index) => ({ id: `row ${index}`, label: `Row ${index}` }));
const RENDERS = 300;
const ROUNDS = 7;
const h = React.createElement;

// As cheap as a row gets, so that the calls' own cost shows.
const Row = ({ row, onPick }) => h("li", { onClick: onPick }, h("b", null, row.label));

const LISTS = {
  "no calls, every row renders": ({ picked }) =>
    ROWS.map((row) => h(Row, { key: row.id, row, onPick: () => [row, picked] })),
  "a handler and a lazy call for each row": function List({ picked }) {
    const memo = useInlineMemo();
    return ROWS.map((row) => {
      const onPick = memo.pick.handler(() => [row, picked], row.id);
      return memo.row.lazy(() => h(Row, { key: row.id, row, onPick }), [row, onPick], row.id);
    });
  },
  "the same calls, when every one misses": function List({ picked }) {
    const memo = useInlineMemo();
    return ROWS.map((row) => {
      const onPick = memo.pick.handler(() => [row, picked], row.id);
      return memo.row.lazy(() => h(Row, { key: row.id, row, onPick }), [row, onPick, picked], row.id);
    });
  },
};

function nanosecondsPerRow(List) {
  const root = createRoot(window.document.createElement("ul"));
  const render = (picked) => flushSync(() => root.render(h(List, { picked })));
  render(-1);
  const start = process.cpuUsage();
  for (let picked = 0; picked < RENDERS; picked++) render(picked);
  const { user, system } = process.cpuUsage(start);
  root.unmount();
  return Math.round(((user + system) * 1000) / RENDERS / ROWS.length);
}

for (const [name, List] of Object.entries(LISTS)) {
  const times = Array.from({ length: ROUNDS }, () => nanosecondsPerRow(List)).sort((a, b) => a - b);
  console.log(`${name}: ${times[(ROUNDS - 1) / 2]} ns a row (${times[0]} to ${times.at(-1)})`);
}
