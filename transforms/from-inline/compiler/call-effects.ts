/** What React Compiler takes a call to do to its operands. It knows React's functions and some built-in ones. */
import type { NodePath } from "@babel/traverse";
import { asAccess, pathName } from "../../analysis/deps/reads";
import { isStable } from "../../analysis/deps/variables";
import { isCall, isHookCall, isMember, lastNameOf } from "../../syntax/nodes";
import { childOf, withoutCasts } from "../../syntax/tree";

export type CallEffect =
  | "hook"
  | "freezes"
  /** It gives a primitive. */
  | "reads"
  /** It gives a new collection of what it is given. */
  | "copies"
  /** It changes no more than its callback does. */
  | "iterates"
  | "changes";

const READING_GLOBALS =
  /^(?:Math\.(?:max|min|trunc|ceil|floor|pow|random)|console\.\w+|Array\.isArray|Date\.now|String|Number|Boolean|parse(?:Int|Float)|isNaN|isFinite|(?:en|de)codeURI(?:Component)?)$/;
const COPYING_GLOBALS = /^(?:Object\.(?:keys|values|entries)|Array\.of|(?:Weak)?(?:Set|Map))$/;
/** The compiler inlines the first two. The last leaves with its calls. */
const NO_REAL_HOOK = /^use(?:Memo|Callback|InlineMemo)$/;

export function effectOfCall(call: NodePath, isOnCollection: boolean): CallEffect {
  const callee = childOf(call, "callee");
  const name = lastNameOf(callee.node) ?? "";
  if (isHookCall(call.node)) return NO_REAL_HOOK.test(name) ? "freezes" : "hook";
  const access = asAccess(callee);
  if (access?.binding && callee.isIdentifier() && isStable(access.binding)) return "freezes";
  const global = access && !access.binding ? pathName(access.name, access.properties) : "";
  if (READING_GLOBALS.test(global)) return "reads";
  if (COPYING_GLOBALS.test(global)) return "copies";
  if (!isOnCollection || !isMember(callee.node)) return "changes";
  if (/^(?:includes|indexOf|join|has)$/.test(name)) return "reads";
  if (/^(?:slice|concat)$/.test(name)) return "copies";
  return /^(?:map|flatMap|filter)$/.test(name) ? "iterates" : "changes";
}

/** Whether the compiler knows an expression for an array, a `Set` or a `Map`. */
export function isKnownCollection(expression: NodePath): boolean {
  const code = withoutCasts(expression);
  if (!isCall(code.node) && !code.isNewExpression()) return code.isArrayExpression();
  const callee = childOf(code, "callee");
  const isOnCollection = isMember(callee.node) && isKnownCollection(childOf(callee, "object"));
  return /^(?:copies|iterates)$/.test(effectOfCall(code, isOnCollection));
}
