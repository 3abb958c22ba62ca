// Expressions, as `{ code, deps }`. The deps are complete, and can be read wherever the expression stands.
const { atom, guard, guardedAtom } = require("./scope");
const { auditedRead, storeOf } = require("./stores");

function depsOf(...parts) {
  return [...new Set(parts.flatMap((part) => part.deps))];
}

function read(context, scope) {
  const { random } = context;
  return scope.facts.length > 0 && random.chance(0.55)
    ? guardedAtom(context, scope, random.pick(scope.facts))
    : random.pick(random.chance(0.4) ? scope.atoms.slice(-2) : scope.atoms);
}

/** A string or a number. */
function primitive(context, scope) {
  const { random, prop } = context;
  const [first, second] = [read(context, scope), read(context, scope)];
  return random.oneOf([
    [10, () => first],
    [2, () => atom(`\`\${${first.code}}-\${${second.code}}\``, "string", depsOf(first, second))],
    [
      1,
      () => ({
        ...first,
        code: first.type === "string" ? `${first.code}.toUpperCase()` : `${first.code} * 2`,
      }),
    ],
    [1, () => atom(`(${prop("user")}?.name ?? "nobody")`, "string", [`${prop("user")}?.name`])],
    [1, () => atom(`(${prop("user")}?.home?.city ?? "nowhere")`, "string", [prop("user")])],
    [
      2,
      () => {
        const condition = guard(context, scope);
        const inner = guardedAtom(context, condition.scope, condition.name);
        const fallback = inner.type === "string" ? '"none"' : "0";
        const deps = depsOf(condition, ...(condition.name === "flag" ? [inner] : []));
        return atom(`(${condition.holds} ? ${inner.code} : ${fallback})`, inner.type, deps);
      },
    ],
  ]);
}

/** Something that changes without React knowing. */
function untracked({ random, hasRef }) {
  return atom(
    random.pick(["moduleClicks", "store.clicks", "readClicks()", ...(hasRef ? ["ref.current"] : [])]),
    "number",
    [],
  );
}

function ingredient(context, scope) {
  const { random, flavour } = context;
  const part = primitive(context, scope);
  return random.oneOf([
    [20, () => part],
    [2, () => ({ ...part, code: `expensive(${part.code})` })],
    // Hand-written inline code that read these would be stale already.
    [flavour === "hooks" && 1.5, () => untracked(context)],
  ]);
}

function style(context, scope) {
  const { random } = context;
  const names = { string: ["color", "content"], number: ["width", "order"] };
  const parts = random.times(1, 2, () => ingredient(context, scope));
  const fields = parts.map(({ code, type }, index) =>
    code === names[type][index] ? code : `${names[type][index]}: ${code}`,
  );
  const styles = scope.memoized.filter(({ kind }) => kind === "style");
  if (styles.length > 0 && random.chance(0.1)) {
    const { name } = random.pick(styles);
    fields.unshift(`...${name}`);
    parts.push({ deps: [name] });
  }
  if (context.storeOrigin === "mobx" && random.chance(0.15)) {
    fields.unshift(`...${storeOf(context)}.box`);
    parts.push({ deps: [`${storeOf(context)}.box.left`] });
  }
  if (random.chance(0.2)) fields.push('position: "absolute"');
  return { kind: "style", code: `{ ${fields.join(", ")} }`, deps: depsOf(...parts) };
}

function value(context, scope) {
  const [first, second] = [ingredient(context, scope), primitive(context, scope)];
  const items = context.prop("items");
  const [code, ...parts] = context.random.pick([
    [`[${first.code}, ${second.code}]`, first, second],
    [`{ first: ${first.code}, rest: [${second.code}] }`, first, second],
    [`{ [${second.code}]: ${first.code} }`, first, second],
    [`[${first.code}]`, first],
    [`expensive({ result: ${second.code} })`, second],
    [`${items}.map((entry) => [entry.label, ${second.code}])`, second, { deps: [items] }],
  ]);
  return { kind: "value", code, deps: depsOf(...parts) };
}

/** One thing that a handler does, as an expression. */
function action(context, scope) {
  const { random, prop, hasState, hasReducer, hasRef } = context;
  const part = primitive(context, scope);
  return random.oneOf([
    [5, () => ({ code: `log(${part.code})`, deps: part.deps })],
    [3, () => ({ code: `${prop("onSave")}(${part.code})`, deps: [prop("onSave"), ...part.deps] })],
    [hasState && 2, () => ({ code: "setCount(count + 1)", deps: ["count"] })],
    [hasState && 1, () => ({ code: "setCount((previous) => previous + 1)", deps: [] })],
    [hasReducer && 2, () => ({ code: "bump()", deps: [] })],
    [hasRef && 2, () => ({ code: `log(++ref.current, ${part.code})`, deps: part.deps })],
    [context.theme === "stores" && 4, () => auditedRead(context)],
    [2, () => ({ code: "log(++moduleClicks, ++store.clicks)", deps: [] })],
  ]);
}

/** A function that takes no argument, and so fits any handler prop. */
function handler(context, outerScope) {
  const { random } = context;
  const scope = { ...outerScope, isDeferred: true };
  const [first, second] = [action(context, scope), action(context, scope)];
  const condition = guard(context, scope);
  const guarded = guardedAtom(context, condition.scope, condition.name);
  const guardedParts = [condition, ...(condition.name === "flag" ? [guarded] : [])];
  const [code, ...parts] = random.oneOf([
    [6, () => [`() => ${first.code}`, first]],
    [2, () => [`() => { ${first.code}; ${second.code}; }`, first, second]],
    [1, () => [`function () { ${first.code}; }`, first]],
    [1, () => [`() => { if (${condition.fails}) return; log(${guarded.code}); }`, ...guardedParts]],
    [1, () => [`() => ${condition.holds} && log(${guarded.code})`, ...guardedParts]],
    [0.5, () => [`() => { try { log(${guarded.code}); } catch { log("unreadable"); } }`, ...guardedParts]],
    [0.5, () => [`() => { const color = "own"; log(color); ${first.code}; }`, first]],
  ]);
  return { kind: "handler", code, deps: depsOf(...parts) };
}

module.exports = { depsOf, handler, primitive, style, value };
