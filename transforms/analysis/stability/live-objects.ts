// Well-known libraries that change an object in place and then render, which no syntax gives away.
import type { Binding, NodePath } from "@babel/traverse";
import { isCall, lastNameOf } from "../../syntax/nodes";
import { childOf, withoutCasts } from "../../syntax/tree";
import { type Access, asAccess } from "../deps/reads";

/** react-hook-form, and TanStack's tables and virtualizers. */
const GIVES_INSTANCE = /^use(?:Form|FormContext|FormState|\w*ReactTable|(?:Window)?Virtualizer)$/;
const GIVES_FORM_VALUES = /^(?:watch|getValues)$/;
const FORM_STATE = /^(?:formState|errors|dirtyFields|touchedFields)$/;

function initializerOfPattern(binding: Binding | undefined): NodePath | undefined {
  const path = binding?.path;
  return path?.isVariableDeclarator() && path.node.init ? withoutCasts(childOf(path, "init")) : undefined;
}

const calleeNameOf = (path: NodePath | undefined): string =>
  (path && isCall(path.node) ? lastNameOf(path.node.callee) : undefined) ?? "";

/** `const table = useReactTable(…)`: one object for good, whatever happens to its state. */
function isLiveInstance(binding: Binding | undefined): boolean {
  const isWhole = binding?.path.isVariableDeclarator() && binding.path.node.id === binding.identifier;
  return isWhole === true && GIVES_INSTANCE.test(calleeNameOf(initializerOfPattern(binding)));
}

/** Whether a variable holds such an instance or something taken from one, whose insides may change. */
export function isFromLiveObject(binding: Binding | undefined): boolean {
  const init = initializerOfPattern(binding);
  if (!init) return false;
  if (GIVES_INSTANCE.test(calleeNameOf(init)) || GIVES_FORM_VALUES.test(calleeNameOf(init))) return true;
  const source = asAccess(init)?.binding;
  const isEarlier = (source?.identifier.start ?? Infinity) < (binding?.identifier.start ?? 0);
  return isEarlier && isFromLiveObject(source);
}

/** Whether the access yields an object whose identity says nothing about its contents. */
export function yieldsLiveObject({ binding, name, properties }: Access): boolean {
  if (properties.length === 0 && isLiveInstance(binding)) return true;
  return FORM_STATE.test(properties.at(-1) ?? name) && isFromLiveObject(binding);
}

/** react-hook-form keeps `formState.isDirty` up to date only once a render has read it. */
export const subscribesByReading = ({ name, properties }: Access): boolean =>
  [name, ...properties].slice(0, -1).includes("formState");

export const isCurrentLanguage = ({ name, properties }: Access): boolean =>
  /^i18n(?:ext)?$/i.test(name) &&
  /^(?:language|languages|resolvedLanguage|locale)$/.test(properties[0] ?? "");
