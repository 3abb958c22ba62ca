// The theme "stores": the component reads one object that changes in place, and has getters.
const { atom } = require("./scope");

/** Where the component gets `world` from. */
const STORE_ORIGINS = ["hook", "import", "prop", "mobx"];

const storeOf = ({ storeOrigin, prop }) => (storeOrigin === "prop" ? prop("world") : "world");

function storeOpening({ storeOrigin }) {
  if (storeOrigin === "mobx") return [];
  return [storeOrigin === "hook" ? "const world = useWorld();" : "useWorld();"];
}

/** What a render may read of the store. */
function storeAtoms(context) {
  const [world, id] = [storeOf(context), context.prop("id")];
  const reads = [
    atom(`${world}.size`, "number"),
    atom(`${world}.box.left`, "number"),
    atom(`${world}.widths[${id}]`, "number"),
    atom(`(${world}.isOpen ? ${world}.size : 0)`, "number", [`${world}.isOpen`, `${world}.size`]),
  ];
  // No list of paths covers these. Only a known library in the file shows that they can change.
  const lookInside = [`${world}.describe()`, `${world}.widths.join()`].map((code) => atom(code, "string"));
  return context.storeOrigin === "mobx" ? [...reads, context.random.pick(lookInside)] : reads;
}

/** Reads a getter that the render must leave alone. */
function auditedRead(context) {
  const world = storeOf(context);
  return { code: `log(${world}.audited)`, deps: [world] };
}

module.exports = { STORE_ORIGINS, auditedRead, storeAtoms, storeOf, storeOpening };
