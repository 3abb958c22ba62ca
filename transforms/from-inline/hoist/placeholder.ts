import type { Guard } from "../../analysis/control-flow/guards";
import { type Access, asAccess } from "../../analysis/deps/reads";
import { declaredTypeOf, declaredTypeOfVariable } from "../../analysis/types/declared-type";
import { accessesTestedBy } from "../../analysis/types/narrowing";
import { isNullable, kindOf } from "../../analysis/types/type-model";
import type { Context } from "../../plan/plan";
import { codeOf, type Constant, type ConstantSource, hasPattern, readsMadeBy } from "../declarations";
import { provesPresent, truthyPathOf } from "../guard/narrowing";
import { bindingsOf } from "../site";
import { givesText, mayGiveUndefined } from "../types/results";

type Placeholder = Pick<Constant, "placeholder" | "isWidened" | "isAlwaysDefined" | "isTruthy">;

const EMPTY_VALUES: Record<string, Constant["placeholder"]> = {
  TSStringKeyword: "string",
  TSNumberKeyword: "0",
  TSBooleanKeyword: "false",
};

/** What a constant holds while its guard fails: where there is one, a value that leaves its type as it was. */
export function placeholderFor(source: ConstantSource, guards: Guard[], context: Context): Placeholder {
  const { file, project } = context;
  const code = codeOf(source);
  const path = asAccess(code) && readsMadeBy(source)[0];
  const isPath = (other: Access | undefined): boolean =>
    path !== undefined &&
    other?.binding === path.binding &&
    other?.properties.join() === path.properties.join();
  const isPresent = path !== undefined && guards.some((guard) => provesPresent(guard, path));
  const plain: Placeholder = {
    placeholder: "undefined",
    isWidened: false,
    isAlwaysDefined: isPresent,
    isTruthy: guards.map(truthyPathOf).some(isPath),
  };
  if (!file.isTypeScript || guards.length === 0 || source.kind === "test") return plain;
  if (hasPattern(source)) {
    return { ...plain, isWidened: true, isAlwaysDefined: false, isTruthy: false };
  }

  const variable =
    source.kind === "field"
      ? source.binding
      : source.kind === "declarator"
        ? bindingsOf(source.declarator)[0]
        : undefined;
  const type = variable ? declaredTypeOfVariable(variable, project) : declaredTypeOf(code, project);
  if (!isPresent && !guards.flatMap(accessesTestedBy).some(isPath)) {
    if (type?.takesUndefined || (source.kind !== "field" && mayGiveUndefined(code))) return plain;
    if (type?.takesNull) return { ...plain, placeholder: "null" };
  }
  const empty = type ? EMPTY_VALUES[kindOf(type) ?? ""] : givesText(code, context) ? "string" : undefined;
  if (empty) return { ...plain, placeholder: empty };
  const isDeclared =
    type !== undefined && !isNullable(type) && !type.isAsserted && project.checksNull(file.path);
  const isObject =
    isDeclared && /^TS(?:Array|Function)Type$|^TSTypeLiteral$|Declaration$/.test(kindOf(type) ?? "");
  return {
    ...plain,
    isWidened: true,
    isAlwaysDefined: isPresent || isDeclared,
    isTruthy: plain.isTruthy || isObject,
  };
}
