// Parts of the language that are harmless, and that the proof grants only with `project.widerGrants`.
import type { NodePath } from "@babel/traverse";
import { lastNameOf } from "../../syntax/nodes";
import { referencesTo } from "../../syntax/references";
import { childOf, withCasts } from "../../syntax/tree";
import { type Access, asAccess, pathName } from "../deps/reads";
import { variableHolding } from "../react/inline-memo";
import { type Effect, effectsOf } from "../values/effects";
import { hasCall } from "../values/paths";
import { isConstantGlobalPath, signatureOf } from "../values/signatures";
import type { Source } from "../values/sources";

export function isHarmless(effect: Effect): boolean {
  if (effect.at.find(isDiscarded)) return true;
  if (effect.kind === "variable") return isHarmlessGlobal(effect.access);
  if (effect.kind === "open" && effect.object.isMetaProperty()) return effect.field === "env";
  // The steps of a global's path are judged with the variable.
  if (effect.kind === "open" && isOfGlobalThis(asAccess(effect.at))) return true;
  const access = effect.at.isTaggedTemplateExpression() ? asAccess(childOf(effect.at, "tag")) : undefined;
  return access !== undefined && isHarmlessGlobal(access);
}

const isOfGlobalThis = (access: Access | undefined): boolean =>
  access?.name === "globalThis" && !access.binding;

/** `String.raw`, the `Date` of `value instanceof Date`, and a constant that is read through `globalThis`. */
function isHarmlessGlobal({ binding, name, properties, end }: Access): boolean {
  if (binding) return false;
  const { key, parent } = withCasts(end);
  if (key === "right" && parent.type === "BinaryExpression" && parent.operator === "instanceof") return true;
  const [first = "", ...rest] = properties;
  return name === "globalThis"
    ? isConstantGlobalPath(first, rest)
    : pathName(name, properties) === "String.raw";
}

/** After the first render, React drops what `useState` or `useRef` is given. Reading it has no consequence. */
const isDiscarded = (code: NodePath): boolean =>
  code.listKey === "arguments" &&
  ["react:useState", "react:useRef"].includes(signatureOf(code.parentPath as NodePath)?.name ?? "") &&
  !code.isFunction() &&
  effectsOf(code).every(onlyReads);

function onlyReads({ kind, at }: Effect): boolean {
  const known = signatureOf(at);
  return kind === "call"
    ? !!known && !known.writes && !known.callback
    : kind !== "write" && kind !== "unknown";
}

/** What the walk backward does not know, and is plain all the same. */
export function isPlainUnknown({ at, below }: Source): boolean {
  // `typeof next === "function" ? next(old) : next` seems to make state of an updater, which has no fields.
  const isFieldOfCallback = at.isFunction() && at.listKey === "arguments" && !hasCall(below);
  // A bundler puts `import.meta.env` in.
  return isFieldOfCallback || (at.isMetaProperty() && below[0] === "env");
}

/** A ref that is handed to nobody, so that all it ever holds is assigned in plain sight. */
export function isPrivateRef(hook: NodePath): boolean {
  const variable = variableHolding(withCasts(hook));
  const isCurrent = ({ key, parent }: NodePath): boolean =>
    key === "object" && lastNameOf(parent) === "current";
  return !!variable && !variable.scope.path.isProgram() && referencesTo(variable).every(isCurrent);
}
