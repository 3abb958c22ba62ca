import { type Guard } from "../analysis/control-flow/guards";
import { asAccess } from "../analysis/deps/reads";
import { type DeclaredType, isNullable, kindOf } from "../analysis/types/declared-type";
import { accessesTestedBy } from "../analysis/types/narrowing";
import type { Context } from "../plan/plan";
import { codeOf, type Constant, type ConstantSource } from "./declarations";
import { givesText, mayGiveUndefined } from "./known-calls";
import { provesPresent, truthyPathOf } from "./narrowed";

type Placeholder = Pick<Constant, "placeholder" | "isWidened" | "isAlwaysDefined" | "isTruthy">;

const EMPTY_VALUES: Record<string, Constant["placeholder"]> = {
  TSStringKeyword: "string",
  TSNumberKeyword: "0",
  TSBooleanKeyword: "false",
};

/** What a constant holds while its guard fails: where there is one, a value that leaves its type as it was. */
export function placeholderFor(
  source: ConstantSource,
  type: DeclaredType | undefined,
  guards: Guard[],
  context: Context,
): Placeholder {
  const keepsType = (placeholder: Constant["placeholder"]): Placeholder => ({
    placeholder,
    isWidened: false,
    isAlwaysDefined: false,
    isTruthy: false,
  });
  const code = codeOf(source);
  const { file, project } = context;
  if (!file.isTypeScript || guards.length === 0 || source.kind === "test") return keepsType("undefined");
  if (source.kind === "field" && source.fallback) return keepsType("undefined");
  if (source.kind === "declarator" && source.declarator.node.id.type !== "Identifier") {
    return { ...keepsType("undefined"), isWidened: true };
  }

  const access = asAccess(code);
  const path = access && {
    ...access,
    properties: [...access.properties, ...(source.kind === "field" ? source.keys : [])],
  };
  const isTested = guards
    .flatMap(accessesTestedBy)
    .some(
      ({ binding, properties }) => binding === path?.binding && properties.join() === path?.properties.join(),
    );
  const isPresent = path !== undefined && guards.some((guard) => provesPresent(guard, path));
  if (!isTested && !isPresent) {
    if (type?.takesUndefined || (source.kind !== "field" && mayGiveUndefined(code))) {
      return keepsType("undefined");
    }
    if (type?.takesNull) return keepsType("null");
  }
  const empty = type ? EMPTY_VALUES[kindOf(type) ?? ""] : givesText(code, context) ? "string" : undefined;
  if (empty) return keepsType(empty);
  const isDeclared = type !== undefined && !isNullable(type) && project.checksNull(file.path);
  const isObject =
    isDeclared && /^TS(?:Array|Function)Type$|^TSTypeLiteral$|Declaration$/.test(kindOf(type) ?? "");
  const isTruthy = guards
    .map(truthyPathOf)
    .some(
      (tested) =>
        tested && tested.binding === path?.binding && tested.properties.join() === path?.properties.join(),
    );
  return {
    placeholder: "undefined",
    isWidened: true,
    isAlwaysDefined: isPresent || isDeclared,
    isTruthy: isTruthy || isObject,
  };
}
