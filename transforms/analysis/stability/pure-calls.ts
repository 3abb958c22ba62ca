import type { NodePath } from "@babel/traverse";
import { type Call, calleeOf, isMember, propertyNameOf } from "../../syntax/nodes";
import { asAccess, pathName } from "../deps/reads";
import { originOf } from "../modules/imports";

/** Each takes and gives primitives only. */
const ON_PRIMITIVES =
  /^(?:Math\.(?!random)\w+|Number(?:\.\w+)?|String|Boolean|parseInt|parseFloat|isNaN|isFinite|encodeURI(?:Component)?|Array\.isArray|Object\.is|\.(?:toFixed|toUpperCase|toLowerCase|trim|startsWith|endsWith|padStart|padEnd|charAt|substring))$/;
/** Each looks inside an object, and gives a primitive. */
const SUMS_UP = /^(?:JSON\.stringify|\.(?:toString|includes|indexOf|join))$/;
const COPIES = /^(?:Object\.(?:keys|values|entries)|\.(?:slice|concat)|StyleSheet\.(?:flatten|compose))$/;

/** `Math.max` for a global or an export of React Native, `.join` for any other method. */
function builtInNameOf(call: NodePath<Call>): string {
  const callee = calleeOf(call);
  const access = asAccess(callee);
  if (access && !access.binding) return pathName(access.name, access.properties);
  if (!isMember(callee.node)) return "";
  const origin = originOf(callee);
  return origin?.source === "react-native" ? origin.names.join(".") : `.${propertyNameOf(callee.node)}`;
}

export function looksInsideNothing(call: NodePath<Call>): boolean {
  const name = builtInNameOf(call);
  return ON_PRIMITIVES.test(name) || name === "Platform.select";
}

export const givesPrimitive = (call: NodePath<Call>): boolean =>
  [ON_PRIMITIVES, SUMS_UP].some((names) => names.test(builtInNameOf(call)));

export const givesCopy = (call: NodePath<Call>): boolean => COPIES.test(builtInNameOf(call));

export const isPureBuiltIn = (call: NodePath<Call>): boolean =>
  looksInsideNothing(call) || givesPrimitive(call) || givesCopy(call);
