// JSX, as arrays of lines.
const { atom, guard, guardedAtom, withAtoms } = require("./scope");
const { inlineCall, newKey, site } = require("./sites");
const values = require("./values");

const PROPS = { style: "style", value: "value", onClick: "handler", onPick: "handler" };

function indent(lines) {
  return lines.map((line) => `  ${line}`);
}

/** Prefers a memoized variable that has no use yet, so that most have exactly one. */
function memoizedUse({ random, used }, scope, kind) {
  const candidates = scope.memoized.filter((entry) => entry.kind === kind);
  const unused = candidates.find(({ name }) => !used.has(name));
  const entry = unused && random.chance(0.85) ? unused : random.chance(0.08) && random.pick(candidates);
  if (entry) used.add(entry.name);
  return entry?.name;
}

function propValue(context, scope, prop) {
  const { random, typed, flavour } = context;
  const kind = PROPS[prop];
  const make = (inScope) =>
    memoizedUse(context, inScope, kind) ?? site(context, inScope, values[kind](context, inScope));
  const condition = guard(context, scope);
  return random.oneOf([
    [14, () => make(scope)],
    [2, () => `${condition.holds} ? ${make(condition.scope)} : undefined`],
    [1, () => `${condition.fails} ? ${make(scope)} : ${make(condition.scope)}`],
    [typed && kind === "style" && 1, () => site(context, scope, asConst(values.style(context, scope)))],
    [kind === "handler" && 3, () => site(context, scope, handlerWithParameter(context, scope, prop))],
    [flavour === "inline" && kind === "value" && 4, () => nestedSite(context, scope)],
  ]);
}

function asConst(style) {
  return { ...style, code: `${style.code} as const` };
}

/** TypeScript types the parameter from the prop. */
function handlerWithParameter(context, scope, prop) {
  const part = values.primitive(context, { ...scope, isDeferred: true });
  const [parameter, use] = prop === "onClick" ? ["event", "event.type"] : ["picked", "picked.length"];
  return { kind: "handler", code: `(${parameter}) => log(${use}, ${part.code})`, deps: part.deps };
}

function nestedSite(context, scope) {
  const [inner, beside] = [values.style(context, scope), values.primitive(context, scope)];
  const code = `{ inner: ${site(context, scope, inner)}, beside: ${beside.code} }`;
  return site(context, scope, { kind: "value", code, deps: values.depsOf(inner, beside) });
}

function tag(name, attributes) {
  return [`<${name}`, ...indent(attributes), "/>"];
}

function child(context, scope, attributes = []) {
  const props = new Set(context.random.times(1, 3, () => context.random.pick(Object.keys(PROPS))));
  const written = [...props].map((prop) => `${prop}={${propValue(context, scope, prop)}}`);
  const [name, ...own] = context.theme === "children" ? memoizedChild(context, scope) : ["Child"];
  return tag(name, [`name="${context.name("child")}"`, ...attributes, ...own, ...written]);
}

/** A child that the module declares, and its own props. All but Pure freeze once their props are stable. */
function memoizedChild(context, scope) {
  return context.random.oneOf([
    [8, () => ["Pure"]],
    [1, () => ["Pure", 'children="text"']],
    [1, () => ["Pure", "children={<hr />}"]],
    [1, () => ["Careless", `label={\`\${${values.primitive(context, scope).code}}\`}`]],
    [1, () => ["ByMethod", "source={world}"]],
    [1, () => ["ByRef", "box={ref}"]],
    [1, () => ["ByFunction", "peek={peek}"]],
  ]);
}

function domButton(context, scope) {
  return tag(
    "button",
    ["style", "onClick"].map((prop) => `${prop}={${propValue(context, scope, prop)}}`),
  );
}

/** Its handler reads through a null, and is safe only because Gate does not call it then. */
function gate(context, scope) {
  const condition = guard(context, scope, context.theme === "stores" ? ["pick"] : ["user", "home", "data"]);
  const { code } = guardedAtom(context, { ...scope, isDeferred: true }, condition.name);
  const handler = { kind: "handler", code: `() => log(${code})`, deps: condition.deps, throwsIfStale: true };
  const onOpen = site(context, scope, handler);
  return tag("Gate", [`open={Boolean(${condition.holds})}`, `onOpen={${onOpen}}`]);
}

function guarded(context, scope, depth) {
  const { holds, fails, scope: inner } = guard(context, scope);
  const [when, otherwise] = [inner, scope].map(
    (inScope) => () => indent(element(context, inScope, depth + 1)),
  );
  return context.random.oneOf([
    [4, () => [`{${holds} && (`, ...when(), ")}"]],
    [2, () => [`{${holds} ? (`, ...when(), ") : (", ...otherwise(), ")}"]],
    [1, () => [`{${fails} ? null : (`, ...when(), ")}"]],
    [1, () => [`{${fails} || (`, ...when(), ")}"]],
    [0.5, () => [`{(${fails} ? "nothing" : null) ?? (`, ...when(), ")}"]],
  ]);
}

function list(context, scope) {
  const { random, prop, flavour, memoForm, memoName } = context;
  const [parameter, key, label] = random.pick([
    ["item", "item.id", "item.label"],
    ["{ id, label: color }", "id", "color"],
  ]);
  const inner = { ...withAtoms(scope, atom(label, "string")), isRepeated: true };
  let row;
  if (flavour === "inline" && memoForm === "plain") {
    const { code, deps } = values.style(context, inner);
    const call = `${memoName}[\`${context.name("row")}-\${${key}}\`](${code}, [${deps.join(", ")}])`;
    row = tag("Child", [`key={${key}}`, `style={${call}}`]);
  } else if (context.theme === "children" && random.chance(0.3)) {
    row = tag("Listener", [`key={${key}}`, `onPing={${values.handler(context, scope).code}}`]);
  } else {
    row = child(context, inner, [`key={${key}}`]);
  }
  return [`{${prop("items")}.map((${parameter}) => (`, ...indent(row), "))}"];
}

/** The flag is among the deps, or one branch would be handed the value of the other. */
function oneKeyInTwoBranches(context, scope) {
  const [flag, key] = [context.prop("flag"), newKey(context, "style")];
  const [first, second] = [0, 1].map(() => {
    const { code, deps } = values.style(context, scope);
    return inlineCall({ ...context, unwrap: true }, { code, deps: [...new Set([flag, ...deps])] }, key);
  });
  return tag("Child", [`name="${context.name("child")}"`, `style={${flag} ? ${first} : ${second}}`]);
}

function renderProp(context, scope) {
  return ["<Twice render={() => (", ...indent(child(context, { ...scope, isRepeated: true })), ")} />"];
}

/** One JSX element. */
function element(context, scope, depth = 0) {
  return context.random.oneOf([
    [10, () => child(context, scope)],
    [1, () => domButton(context, scope)],
    [context.theme === "stores" ? 3 : 1, () => gate(context, scope)],
    [0.4, () => renderProp(context, scope)],
    [context.flavour === "inline" && !scope.isRepeated && 0.6, () => oneKeyInTwoBranches(context, scope)],
    [depth === 1 && 2, () => group(context, scope, [], depth)],
  ]);
}

/** A parent of a few children, some of them guarded or in lists, and of the elements held in `variables`. */
function group(context, scope, variables, depth = 0) {
  const children = context.random.times(1, depth === 0 ? 3 : 1, () =>
    context.random.oneOf([
      [5, () => element(context, scope, depth + 2)],
      [4, () => guarded(context, scope, depth)],
      [1.5, () => list(context, scope)],
    ]),
  );
  return ["<div>", ...indent([...variables.map((name) => `{${name}}`), ...children.flat()]), "</div>"];
}

module.exports = { child, element, group, indent };
