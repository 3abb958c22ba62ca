// The places that the transforms work on: memo hooks, and inline calls as a person might write them.

// Keys that cannot serve as a variable's name as they are.
const AWKWARD_KEYS = ["color", "id", "user", "default", "class", "log", "useMemo", "count", "Child"];

/** A store's path is never the gap: such a value is stale already, and no tool can tell for an import. */
function depsArray({ random }, deps, chanceOfGap) {
  const droppable = deps.filter((dep) => !dep.includes("world"));
  const gap = random.chance(chanceOfGap) ? random.pick(droppable) : undefined;
  return `[${deps.filter((dep) => dep !== gap).join(", ")}]`;
}

function hookCall(context, { kind, code, deps }) {
  const { random, react } = context;
  const list = depsArray(context, deps, 0.2);
  if (kind === "handler") {
    return random.chance(0.9)
      ? `${react("useCallback")}(${code}, ${list})`
      : `${react("useMemo")}(() => ${code}, ${list})`;
  }
  return `${react("useMemo")}(${factoryFor(random, code)}, ${list})`;
}

function factoryFor(random, code) {
  return random.oneOf([
    [8, () => (code.startsWith("{") ? `() => (${code})` : `() => ${code}`)],
    [2, () => `() => { return ${code}; }`],
    [1, () => `function () { return ${code}; }`],
    [1, () => `() => { const result = ${code}; return result; }`],
  ]);
}

function newKey(context, kind) {
  const { random, keys, memoForm } = context;
  const awkward = random.pick(AWKWARD_KEYS);
  const isAwkward = memoForm !== "destructured" && !keys.includes(awkward) && random.chance(0.15);
  keys.push(isAwkward ? awkward : context.name(`${kind}Key`));
  return keys.at(-1);
}

function inlineCall(context, { kind, code, deps, throwsIfStale }, key = newKey(context, kind)) {
  const { random, memoForm, memoName } = context;
  const member = random.chance(0.1) ? `${memoName}["${key}"]` : `${memoName}.${key}`;
  // --unwrap would cure a stale value, and rightly so, which the harness would take for a difference.
  const list = depsArray(context, deps, context.unwrap || throwsIfStale ? 0 : 0.04);
  const callee = memoForm === "destructured" ? key : member;
  // No inline call may run in a factory.
  const isLazy = context.hasLazyCalls && !code.includes("inner:") && random.chance(0.7);
  return isLazy ? `${callee}.lazy(${factoryFor(random, code)}, ${list})` : `${callee}(${code}, ${list})`;
}

/** A prop's value in the component's flavour: bare among hooks, and mostly in an inline call otherwise. */
function site(context, scope, expression) {
  const isCall = context.flavour === "inline" && !scope.isRepeated && context.random.chance(0.85);
  return isCall ? inlineCall(context, expression) : expression.code;
}

module.exports = { hookCall, inlineCall, newKey, site };
