// A profile that is read off the source: it counts each element of each component as a wasted render.
const fs = require("node:fs");
const path = require("node:path");
const { parse } = require("@babel/parser");
const { default: traverse } = require("@babel/traverse");

const RENDERS = 10;

function ownerNameOf(element) {
  const owner = element.findParent(
    (step) =>
      /^[A-Z]/.test(step.node.id?.name ?? "") &&
      (step.isFunction() || step.isClass() || step.isVariableDeclarator()),
  );
  return owner?.node.id.name;
}

function newPropsOf({ openingElement, children }) {
  const literals = openingElement.attributes.filter(({ value }) =>
    /^(?:Object|Array|ArrowFunction)Expression$|^JSXElement$/.test(value?.expression?.type),
  );
  const hasElements = children.length > 1 || children[0]?.type === "JSXElement";
  return [...literals.map(({ name }) => name.name), ...(hasElements ? ["children"] : [])];
}

function elementsIn(folder) {
  const elements = [];
  for (const name of fs.readdirSync(folder).filter((one) => /\.[jt]sx$/.test(one))) {
    const file = path.join(folder, name);
    const text = fs.readFileSync(file, "utf8");
    traverse(parse(text, { sourceType: "module", plugins: ["jsx", "typescript"] }), {
      JSXElement(element) {
        const { start, end } = element.node.openingElement.name;
        const tag = text.slice(start, end);
        const owner = ownerNameOf(element);
        if (owner && /^[A-Z]/.test(tag)) {
          elements.push({ file, text, owner, tag, newProps: newPropsOf(element.node) });
        }
      },
    });
  }
  return elements;
}

function writeWastefulProfile(folder, target) {
  const elements = elementsIn(folder);
  const names = [...new Set(elements.flatMap(({ owner, tag }) => [owner, tag]))];
  const declares =
    (name, how = "(?:function|class|const) ") =>
    (one) =>
      new RegExp(`${how}${name}\\b`).test(one.text);
  const components = names.map((name) =>
    name.endsWith(".Provider")
      ? { name, isProvider: true }
      : { name, file: elements.find(declares(name))?.file },
  );
  const rows = elements.map(({ owner, tag }) => ({
    component: names.indexOf(tag),
    owner: names.indexOf(owner),
    isMemoized: elements.some(declares(`${tag} (?:= memo|= pure|extends PureComponent)`)),
    mounts: 1,
    renders: RENDERS,
    time: 1,
    wasted: RENDERS,
    sameParents: [RENDERS, RENDERS],
    unexplained: 0,
    unstableProps: [],
  }));
  const waste = elements.map(({ newProps }, row) => ({
    row,
    newProps,
    above: null,
    renders: RENDERS,
    time: 1,
    unexplained: 0,
  }));
  fs.mkdirSync(path.dirname(target), { recursive: true });
  const profile = { format: "inline-memo-profile", version: 1, development: true, components, rows, waste };
  fs.writeFileSync(target, JSON.stringify(profile));
}

module.exports = { writeWastefulProfile };
