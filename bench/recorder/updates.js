// Prints the CPU milliseconds of one update of the shape that its argument names, in a development build.
const { JSDOM } = require("jsdom");
const { SHAPES } = require("./shapes");

const WARM_UP = 5;
const UPDATES = 15;

const { window } = new JSDOM("<div></div>");
Object.assign(globalThis, { window, document: window.document });
globalThis.navigator ??= window.navigator;
// With this, React 19 describes all props for the browser's performance panel, which would dwarf the recorder.
console.timeStamp = undefined;
const { createElement } = require("react");
const { flushSync } = require("react-dom");
const root = require("react-dom/client").createRoot(window.document.querySelector("div"));

const App = SHAPES[process.argv[2]](createElement);

function update(count) {
  for (let round = 0; round < count; round++) flushSync(() => root.render(createElement(App, { round })));
}

update(WARM_UP);
const start = process.cpuUsage();
update(UPDATES);
const { user, system } = process.cpuUsage(start);
process.stdout.write(String((user + system) / 1000 / UPDATES));
