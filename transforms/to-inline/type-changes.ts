// A move that behaves the same may still upset the type checker.
import type * as t from "@babel/types";
import { guardsOf } from "../analysis/control-flow/guards";
import { readsIn } from "../analysis/deps/reads";
import { breaksWhenNarrowed } from "../analysis/types/narrowing";
import { needForContext } from "../analysis/types/prop-types";
import type { Context } from "../plan/plan";
import { type Refusal, refuse } from "../plan/refusal";
import { attributeHolding, typeArgumentsOf } from "../syntax/nodes";
import { endOf, startOf } from "../syntax/range";
import { resultsOf } from "../syntax/tree";
import type { Move } from "./move";
import type { HookSite } from "./read-site";

export function refuseIfTypesChange(
  site: HookSite,
  move: Move,
  { file, types }: Context,
): Refusal | undefined {
  const doubt = file.isTypeScript ? doubtAboutTypes(site, move) : undefined;
  // Offered under the use, as the call's own place stands for its type argument.
  return doubt && !types.pick(move.use, [true], doubt.isLikelyFine, site.call)
    ? refuse("unsafe-move", doubt.why)
    : undefined;
}

function doubtAboutTypes(
  { call, value, component, factory, isLazy }: HookSite,
  { declarator, use }: Move,
): { why: string; isLikelyFine: boolean } | undefined {
  const guards = guardsOf(use, component.path).filter(({ at }) => startOf(at) > endOf(declarator));
  if (breaksWhenNarrowed(readsIn(call), guards)) {
    return {
      why: "TypeScript narrows what it reads at the place of use, where it may no longer compile.",
      isLikelyFine: false,
    };
  }
  const annotation = (declarator.node.id as t.Identifier).typeAnnotation;
  const isTypedTwice = !!annotation && typeArgumentsOf(call.node) !== undefined;
  const isUnion = annotation?.type === "TSTypeAnnotation" && annotation.typeAnnotation.type === "TSUnionType";
  const results = isLazy && value.isFunction() ? resultsOf(value) : [value];
  const staysLiteral =
    (factory || isLazy) &&
    !annotation &&
    results.some(({ type }) => /^(?:String|Numeric|Boolean)Literal$/.test(type));
  const hasUntypedParameters = results.some((result) => needForContext(result) === "parameters");
  if (!annotation && !typeArgumentsOf(call.node) && hasUntypedParameters) {
    return {
      why: "Its untyped parameters would get types at the place of use, with which it does not compile.",
      isLikelyFine: true,
    };
  }
  const why = "The value would have another type at the place of use.";
  return isTypedTwice || isUnion || staysLiteral
    ? { why, isLikelyFine: !isTypedTwice && attributeHolding(use) !== undefined }
    : undefined;
}
