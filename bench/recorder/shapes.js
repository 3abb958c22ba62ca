// What an app renders on each update. `h` is React's createElement.
const times = (count, make) => Array.from({ length: count }, (_, at) => make(at));

const SHAPES = {
  "200 cells that share a new array of 10,000 numbers"(h) {
    const Cell = ({ numbers, at }) => h("i", null, numbers[at]);
    return () => {
      const numbers = times(10_000, (at) => at);
      return times(200, (at) => h(Cell, { key: at, numbers, at }));
    };
  },
  "200 cells that share a new array of 1,000 objects"(h) {
    const Cell = ({ items, at }) => h("i", null, items[at].name);
    return () => {
      const items = times(1000, (id) => ({ id, name: `item ${id}` }));
      return times(200, (at) => h(Cell, { key: at, items, at }));
    };
  },
  "10,000 rows with a new style and handler"(h) {
    const Row = ({ at, style, onPick }) => h("p", { style, onClick: onPick }, at);
    return () => times(10_000, (at) => h(Row, { key: at, at, style: { top: 0 }, onPick: () => at }));
  },
  "500 components inside each other"(h) {
    const Level = ({ children }) => h("div", null, children);
    return () => times(500, String).reduce((inner) => h(Level, null, inner), "text");
  },
};

module.exports = { SHAPES };
