// A scope is what generated code may read at one place, and is never changed once made:
// - `atoms`: strings and numbers, as `{ code, type, deps }`;
// - `facts`: the guards known to hold, which make more atoms readable;
// - `memoized`: variables that hold a memoized `style`, `value` or `handler`;
// - `isDeferred`: inside a handler; `isRepeated`: inside a list callback or other nested function.

/** For each fact: ways to test it, ways to test its opposite, and the paths it makes readable. */
function factsOf({ prop, hasAlias, storeOrigin }) {
  const world = storeOrigin === "prop" ? prop("world") : "world";
  const [user, data, shape, items] = ["user", "data", "shape", "items"].map(prop);
  return {
    user: {
      root: user,
      holds: [
        user,
        user,
        `${user} !== null`,
        `${user} != null`,
        `!!${user}`,
        ...(hasAlias ? ["hasUser"] : []),
      ],
      fails: [`!${user}`, `${user} === null`, `${user} == null`, ...(hasAlias ? ["!hasUser"] : [])],
      paths: [
        [`${user}!.name`, "string"],
        [`${user}!.age`, "number"],
      ],
    },
    home: {
      root: user,
      implies: "user",
      holds: [`${user} && ${user}.home`, `${user}?.home`],
      fails: [`!${user} || !${user}.home`, `!${user}?.home`],
      paths: [[`${user}!.home!.city`, "string"]],
    },
    data: {
      root: data,
      holds: [data, `${data} !== undefined`, `typeof ${data} === "object"`],
      fails: [`!${data}`, `${data} === undefined`],
      paths: [[`${data}!.total`, "number"]],
    },
    circle: {
      root: shape,
      holds: [`${shape}.kind === "circle"`, `"round" in ${shape}`],
      fails: [`${shape}.kind !== "circle"`, `${shape}.kind === "square"`],
      paths: [[`${shape}.round.radius`, "number"]],
    },
    items: {
      root: items,
      holds: [`${items}.length > 0`],
      fails: [`${items}.length === 0`, `!${items}.length`],
      paths: [[`${items}[0].label`, "string"]],
    },
    pick: {
      root: `${world}.pick`,
      holds: [`${world}.pick`, `${world}.pick !== null`],
      fails: [`!${world}.pick`, `${world}.pick === null`],
      paths: [
        [`${world}.pickedName`, "string"],
        [`${world}.pick!.name`, "string"],
      ],
    },
    flag: { root: prop("flag"), holds: [prop("flag")], fails: [`!${prop("flag")}`], paths: [] },
  };
}

function atom(code, type, deps = [code]) {
  return { code, type, deps };
}

function initialScope({ prop }) {
  const atoms = [atom(prop("id"), "number"), atom(prop("color"), "string"), atom("GAP", "number", [])];
  return { atoms, facts: [], memoized: [], isDeferred: false, isRepeated: false };
}

function withAtoms(scope, ...atoms) {
  return { ...scope, atoms: [...scope.atoms, ...atoms] };
}

function withFact(context, scope, name) {
  return { ...scope, facts: [...scope.facts, name, factsOf(context)[name].implies ?? name] };
}

const PROP_FACTS = ["user", "user", "home", "data", "circle", "items", "flag"];

const factsToTest = ({ theme }) =>
  theme === "stores" ? [...PROP_FACTS, "pick", "pick", "pick"] : PROP_FACTS;

/** A condition: its code both ways round, what it reads, and the scope in which it holds. */
function guard(context, scope, names = factsToTest(context)) {
  const { random } = context;
  const open = names.filter((name) => !scope.facts.includes(name));
  const name = random.pick(open.length > 0 ? open : names);
  const { root, holds, fails } = factsOf(context)[name];
  const [test, opposite] = [random.pick(holds), random.pick(fails)];
  const deps = [test, opposite].some((code) => code.includes("hasUser")) ? [root, "hasUser"] : [root];
  return { name, holds: test, fails: opposite, deps, scope: withFact(context, scope, name) };
}

/** A path that only `fact` makes readable. TypeScript forgets narrowing in a closure, so there it has `!`. */
function guardedAtom(context, scope, fact) {
  const { root, paths } = factsOf(context)[fact];
  if (paths.length === 0) return context.random.pick(scope.atoms);
  const [path, type] = context.random.pick(paths);
  const plain = path.replaceAll("!", "");
  return atom(context.typed && scope.isDeferred ? path : plain, type, [
    context.random.pick([plain, plain, root]),
  ]);
}

module.exports = { atom, guard, guardedAtom, initialScope, withAtoms, withFact };
