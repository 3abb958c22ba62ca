// A statement is `{ lines, scope }`, with `shows` naming a variable whose JSX the component must return.
const { child, element, indent } = require("./elements");
const { atom, guard, withAtoms, withFact } = require("./scope");
const { hookCall, inlineCall, site } = require("./sites");
const values = require("./values");

function wrapped(opening, lines, closing = ");") {
  return [opening, ...indent(lines), closing];
}

function remember(scope, name, kind) {
  return { ...scope, memoized: [...scope.memoized, { name, kind }] };
}

function memoizedVariable(context, scope) {
  const { random, flavour } = context;
  const kind = random.pick(["style", "value", "handler", "handler"]);
  const name = context.name(kind);
  // A hook's factory is a closure too.
  const expression = values[kind](context, { ...scope, isDeferred: flavour === "hooks" });
  const call = flavour === "hooks" ? hookCall(context, expression) : inlineCall(context, expression);
  const comment = random.chance(0.1) ? [`// About ${name}.`] : [];
  return { lines: [...comment, `const ${name} = ${call};`], scope: remember(scope, name, kind) };
}

/** A function or an object that is new on every render, until `--complete` wraps it. */
function rebuiltVariable(context, scope) {
  const kind = context.random.pick(["style", "value", "handler", "handler"]);
  const name = context.name(kind);
  return {
    lines: [`const ${name} = ${values[kind](context, scope).code};`],
    scope: remember(scope, name, kind),
  };
}

/** Readable at mount, when it runs, but not on every later render. */
function mountOnlyRead(context, scope) {
  const name = context.name("value");
  const path = `${context.prop("user")}${context.typed ? "!" : ""}.name`;
  const lines = [`const ${name} = ${context.react("useMemo")}(() => [${path}], []);`];
  return { lines, scope: remember(scope, name, "value") };
}

function effect(context, scope) {
  const { random, react } = context;
  const watched = scope.memoized.length > 0 && random.chance(0.6);
  const code = watched ? random.pick(scope.memoized).name : random.pick(scope.atoms).code;
  const body = `log("effect", ${code}); return () => log("clean-up", ${code});`;
  return {
    lines: [`${react(random.pick(["useEffect", "useLayoutEffect"]))}(() => { ${body} }, [${code}]);`],
    scope,
  };
}

function local(context, scope) {
  const name = context.name("local");
  const { code, type } = values.primitive(context, scope);
  const line = context.random.oneOf([
    [6, () => `const ${name} = ${code};`],
    [1.5, () => `const ${name} = expensive(${code});`],
    [1, () => `const [${name}] = [${code}];`],
    [
      scope.facts.includes("user") && 3,
      () => `const { ${type === "string" ? "name" : "age"}: ${name} } = ${context.prop("user")};`,
    ],
  ]);
  return { lines: [line], scope: withAtoms(scope, atom(name, type)) };
}

/** An object that is new on every render, and is filled after its declaration. */
function mutatedLocal(context, scope) {
  const name = context.name("box");
  const part = values.primitive(context, scope);
  const lines = [
    `const ${name} = { text: "empty" };`,
    `if (${context.prop("flag")}) ${name}.text = String(${part.code});`,
  ];
  return { lines, scope: withAtoms(scope, atom(`${name}.text`, "string")) };
}

/** A variable that a site reads between two of its values. */
function changedAfterUse(context, scope) {
  const { random, flavour, react } = context;
  const [name, shows] = [context.name("changing"), context.name("element")];
  const [first, second] = [0, 1].map(() => `String(${values.primitive(context, scope).code})`);
  const [declaration, read, change] = random.pick([
    [`let ${name} = ${first};`, name, `${name} = ${second};`],
    [`const ${name} = { text: ${first} };`, `${name}.text`, `${name}.text = ${second};`],
    [`const ${name} = [${first}];`, `${name}.length`, `${name}.push(${second});`],
  ]);
  const style = { kind: "style", code: `{ content: \`\${${read}}\` }`, deps: [read] };
  const changeLine = random.chance(0.5) ? change : `if (${context.prop("flag")}) ${change}`;
  const useLine = (props) => `const ${shows} = <Child name="${shows}" ${props} />;`;
  const lines = random.oneOf([
    [2, () => [useLine(`style={${site(context, scope, style)}}`), changeLine]],
    [flavour === "hooks" && 2, () => [useLine(`onClick={() => log(${read})}`), changeLine]],
    [
      flavour === "hooks" && !scope.mayHaveReturned && 3,
      () => [
        `const ${name}Style = ${react("useMemo")}(() => (${style.code}), [${read}]);`,
        changeLine,
        useLine(`style={${name}Style}`),
      ],
    ],
  ]);
  return { lines: [declaration, ...lines], scope, shows };
}

function declaredAfterUse(context, scope) {
  const [name, shows] = [context.name("late"), context.name("element")];
  const { code } = values.primitive(context, { ...scope, isDeferred: true });
  const [use, declaration] = context.random.pick([
    [name, `const ${name} = ${code};`],
    [name, `var ${name} = ${code};`],
    [`${name}()`, `function ${name}() { return ${code}; }`],
  ]);
  return {
    lines: [`const ${shows} = <Child name="${shows}" onClick={() => log(${use})} />;`, declaration],
    scope,
    shows,
  };
}

function earlyReturn(context, scope) {
  const { fails, scope: rest } = guard(context, scope);
  const lines = context.random.oneOf([
    [3, () => [`if (${fails}) return null;`]],
    [2, () => wrapped(`if (${fails}) {`, wrapped("return (", element(context, scope, 2)), "}")],
  ]);
  return { lines, scope: { ...rest, mayHaveReturned: true } };
}

/** The start of a block: a local of its own, or one that shadows a prop. */
function blockStart(context, scope) {
  return context.random.oneOf([
    [2, () => ({ lines: [], scope })],
    [2, () => local(context, scope)],
    [
      2,
      () => ({
        lines: [`const color = "shadow" + ${context.prop("id")};`],
        scope: withAtoms(scope, atom("color", "string")),
      }),
    ],
  ]);
}

function block(context, scope, opening) {
  const start = blockStart(context, scope);
  return [...start.lines, ...wrapped(opening, element(context, start.scope, 1))];
}

function returningBranch(context, scope) {
  const condition = guard(context, scope);
  const lines = wrapped(`if (${condition.holds}) {`, block(context, condition.scope, "return ("), "}");
  return { lines, scope: { ...scope, mayHaveReturned: true } };
}

function assigningBranches(context, scope) {
  const { random, prop, typed } = context;
  const shows = context.name("element");
  const condition = guard(context, scope);
  const assign = (inScope) => block(context, inScope, `${shows} = (`);
  const row = () => child(context, { ...withAtoms(scope, atom("item.label", "string")), isRepeated: true });
  const lines = random.oneOf([
    [3, () => wrapped(`if (${condition.holds}) {`, assign(condition.scope), "}")],
    [
      2,
      () => [
        ...wrapped(`if (${condition.fails}) {`, assign(scope), "} else {"),
        ...indent(assign(condition.scope)),
        "}",
      ],
    ],
    [
      1.5,
      () =>
        wrapped(
          `switch (${prop("shape")}.kind) {`,
          [
            ...wrapped('case "circle": {', [...assign(withFact(context, scope, "circle")), "break;"], "}"),
            ...wrapped("default: {", assign(scope), "}"),
          ],
          "}",
        ),
    ],
    [1, () => wrapped(`for (const item of ${prop("items")}) {`, wrapped(`${shows} = (`, row()), "}")],
    [0.5, () => wrapped("try {", tolerated(context, scope, shows), `} catch { ${shows} = "unreadable"; }`)],
  ]);
  return { lines: [`let ${shows}${typed ? ": ReactNode" : ""} = null;`, ...lines], scope, shows };
}

/** Throws when there is no user, and only the `try` around it makes that safe. */
function tolerated(context, scope, shows) {
  const path = `${context.prop("user")}${context.typed ? "!" : ""}.name`;
  const style = site(context, scope, { kind: "style", code: `{ color: ${path} }`, deps: [path] });
  return [`${shows} = <Child name="${shows}" style={${style}} />;`];
}

/** A statement that may stand among the hooks. */
function hookStatement(context, scope) {
  const isHooks = context.flavour === "hooks";
  return context.random.oneOf([
    [isHooks ? 10 : 3, () => memoizedVariable(context, scope)],
    [isHooks && context.startsFull && 0.6, () => mountOnlyRead(context, scope)],
    [context.theme === "children" && 6, () => rebuiltVariable(context, scope)],
    [context.theme === "concurrent" ? 4 : 1.5, () => effect(context, scope)],
    [2, () => local(context, scope)],
    [0.5, () => mutatedLocal(context, scope)],
    [0.5, () => changedAfterUse(context, scope)],
  ]);
}

/** A statement that may stand after the last hook. */
function bodyStatement(context, scope) {
  const isHooks = context.flavour === "hooks";
  return context.random.oneOf([
    [4, () => earlyReturn(context, scope)],
    [1, () => returningBranch(context, scope)],
    [2, () => assigningBranches(context, scope)],
    [3, () => local(context, scope)],
    [0.5, () => mutatedLocal(context, scope)],
    [1, () => changedAfterUse(context, scope)],
    [isHooks && 1, () => declaredAfterUse(context, scope)],
    [context.theme === "children" && 3, () => rebuiltVariable(context, scope)],
    [!isHooks && 2, () => memoizedVariable(context, scope)],
  ]);
}

module.exports = { bodyStatement, hookStatement, wrapped };
