/** What React Compiler takes a call to do to its operands. It knows React's functions and some built-in ones. */
import type { NodePath } from "@babel/traverse";
import { asAccess, pathName } from "../../analysis/deps/reads";
import { isStable } from "../../analysis/deps/variables";
import { isHookCall, isMember, lastNameOf } from "../../syntax/nodes";
import { childOf } from "../../syntax/tree";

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
const COPYING_GLOBALS = /^(?:Object\.(?:keys|values|entries)|Array\.of|Set|Map)$/;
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
