import type { Binding, NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { containsStatement, expressionsOf, type Guard } from "../analysis/guards";
import { narrowsAny } from "../analysis/narrowing";
import { definedAt } from "../analysis/null-safety";
import { impuritiesIn } from "../analysis/purity";
import { type Read, readsIn } from "../analysis/reads";
import { referencesTo } from "../analysis/references";
import { attributeHolding, isDomElement, isFunctionLiteral } from "../analysis/syntax";
import { unique } from "../core/collections";
import { byPosition, contains, startOf } from "../core/range";
import { quote, Refusal, refuse } from "../core/refusal";
import type { Hoisting } from "./forms";
import { findLocals, isSafeToEvaluate, type Locals, refuseIfInputsChange } from "./locals";

type Carried = Locals & { guards: Guard[] };

/** Takes along only the guards that concern the value, if that is provably enough; otherwise all of them. */
export function carryGuards(locals: Locals, hoisting: Hoisting): Carried | Refusal {
  const { value, deps, guards, needsAllGuards } = hoisting;
  const reads = [value, ...deps, ...locals.copied.map(({ path }) => path)].flatMap(readsIn);
  const relevant = needsAllGuards
    ? undefined
    : withGuards(
        guards.filter((guard) => narrowsAny(guard, reads)),
        hoisting,
      );
  return relevant && !(relevant instanceof Refusal) && isEnough(relevant, hoisting)
    ? relevant
    : withGuards(guards, hoisting);
}

function withGuards(guards: Guard[], hoisting: Hoisting): Carried | Refusal {
  const { value, deps, file } = hoisting;
  const opaque = guards.find(({ kind }) => kind === "opaque");
  if (opaque) {
    return refuse(
      "cannot-hoist",
      `No condition tells whether it runs, because of the code on line ${file.lineOf(startOf(opaque.at))}.`,
    );
  }
  const tests = guards.flatMap(expressionsOf);
  const [effect] = tests.flatMap(impuritiesIn);
  if (effect) {
    return refuse(
      "cannot-hoist",
      `It needs its guard, and ${quote(file.textOf(effect))} in that guard cannot be repeated.`,
    );
  }

  const code = [...tests, value, ...deps];
  const locals = findLocals(code, hoisting);
  if (locals instanceof Refusal) return locals;
  const reads = [...code, ...locals.copied.map(({ path }) => path)].flatMap(readsIn);
  const clash = reads.find((read) =>
    locals.copied.some((local) => local.identifier.name === read.name && local !== read.binding),
  );
  if (clash) return refuse("cannot-hoist", `${quote(clash.name)} means two things on the way to the call.`);
  return refuseIfInputsChange(tests, locals, hoisting) ?? { ...locals, guards };
}

function isEnough({ guards, copied }: Carried, { value, deps, anchor, component }: Hoisting): boolean {
  const tests = guards.flatMap(expressionsOf);
  const isSafeBehind = (code: NodePath): boolean => {
    const earlier = guards.filter(
      (guard) => byPosition(guard.at, code) < 0 && !expressionsOf(guard).includes(code),
    );
    return isSafeToEvaluate(code, definedAt(anchor, component, earlier));
  };
  return [...tests, ...unique(copied.map(({ path }: Binding) => path)), value, ...deps].every(isSafeBehind);
}

/** The guard and the copied locals must mean the same inside the function, and when it is called. */
export function canGuardInside({ guards, copied }: Carried, { value }: Hoisting): boolean {
  if (!isFunctionLiteral(value.node)) return false;
  const reads = [...guards.flatMap(expressionsOf), ...copied.map(({ path }) => path)].flatMap(readsIn);
  const { scope } = value;
  const isUsedInParameters = copied.some((local) =>
    referencesTo(local).some(
      (use) => contains(value, use) && !contains((value.node as t.Function).body, use),
    ),
  );
  const isSteady = ({ binding, properties }: Read): boolean =>
    binding?.constant === true && !properties.includes("current");
  return (
    !isUsedInParameters &&
    reads.every((read) => isSteady(read) && !scope.hasOwnBinding(read.name)) &&
    !copied.some(({ identifier }) => scope.hasOwnBinding(identifier.name))
  );
}

/** An added `return` changes a function's type, unless it returned nothing or nobody looks. */
export function isResultIgnored({ value, call }: Hoisting): boolean {
  const { body, returnType } = value.node as t.Function;
  const attribute = attributeHolding(call);
  if (returnType) return false;
  if (body.type !== "BlockStatement") {
    return attribute !== undefined && isDomElement(attribute.parent as t.JSXOpeningElement);
  }
  return !containsStatement(body, (node) => node.type === "ReturnStatement" && !!node.argument);
}
