// Follows the hooks that `to-inline` takes through a round trip.
const { readSyntax } = require("./read-syntax");
const { surplus } = require("./surplus");

const LAYOUT = new Set(["range", "loc", "start", "end", "raw", "parent", "trailingComma"]);

/** Equal for code that differs only in layout. */
const shapeOf = (node) =>
  JSON.stringify(node, (key, value) => {
    if (LAYOUT.has(key)) return undefined;
    if (value?.type === "JSXText") return value.value.replace(/\s+/g, " ");
    return typeof value === "bigint" ? `${value}n` : value;
  });

/** A factory's braces around one `return` are layout. */
function valueOf(kind, first) {
  if (kind === "useCallback" || !first?.body) return first;
  const [only, other] = first.body.type === "BlockStatement" ? first.body.body : [];
  return only?.type === "ReturnStatement" && !other ? only.argument : first.body;
}

function hooksIn(text, filePath, parser) {
  return readSyntax(text, filePath, parser).calls.flatMap(({ call, parent }) => {
    const kind = (call.callee.property ?? call.callee).name;
    if (kind !== "useMemo" && kind !== "useCallback") return [];
    const [first, deps] = call.arguments;
    const variable = parent.type === "VariableDeclarator" ? parent.id : undefined;
    // One type counts the same on the variable, the call and the factory.
    const type =
      variable?.typeAnnotation?.typeAnnotation ??
      call.typeArguments?.params[0] ??
      (kind === "useMemo" ? first?.returnType?.typeAnnotation : undefined);
    return {
      line: call.loc.start.line,
      name: variable?.name,
      shape: shapeOf([kind, variable?.name, type, valueOf(kind, first), deps]),
    };
  });
}

/**
 * The hooks of `original` that `inlined` no longer has, as `{ line, name, isBack }`. One is back if `back` has it
 * with the same kind, name, type, body and deps.
 */
function movedHooks({ original, inlined, back }, filePath, parser) {
  const byShape = ({ shape }) => shape;
  const [before, between, after] = [original, inlined, back].map((text) => hooksIn(text, filePath, parser));
  const moved = surplus(before, between, byShape);
  const lost = surplus(moved, surplus(after, between, byShape), byShape);
  return moved.map((hook) => ({ line: hook.line, name: hook.name, isBack: !lost.includes(hook) }));
}

module.exports = { movedHooks };
