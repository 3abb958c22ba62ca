// Before a change lets React skip a render, these show that the render would have given the same result.
// docs/wrap-props.md has the rule, and docs/analysis.md the method.
import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import type { Project } from "../../plan/project";
import { cached } from "../../syntax/cache";
import { contains } from "../../syntax/range";
import { callerAt, unreadCallerOf } from "../values/callers";
import { effectsOf } from "../values/effects";
import { proveEffect } from "./code";
import { proveConsumers, proveElement, proveProps } from "./elements";
import { checkKept } from "./kept-values";
import type { Mode, Prover } from "./needs";
import type { Obstacle, Search, Verdict } from "./obstacles";
import { prove } from "./proof";

export { describeObstacle } from "./obstacles";

type Element = NodePath<t.JSXOpeningElement>;
type ElementProof = (element: Element, project: Project, search: Search) => Verdict;

const STRICT: Mode = { isStrict: true, isObserver: false };
const LENIENT: Mode = { isStrict: false, isObserver: false };

/** For an element's component, with these props, and all that it renders. Its owner still evaluates the props. */
export const verdictOnSkipping = proofOfElement((element, proof) => proveElement(element, STRICT, proof));

/** For the components that a provider's value makes render. */
export const verdictOnConsumers = proofOfElement((provider, proof) =>
  proveConsumers(provider, STRICT, proof),
);

/** Where nothing is seen to skip, but unread code might: a prop that is known to change behind its identity. */
export const verdictOnProps = proofOfElement((element, proof) => proveProps(element, LENIENT, proof));

/** Each wrapped prop of an element asks the same question, so the answer is kept. */
function proofOfElement(begin: (element: Element, proof: Prover) => void): ElementProof {
  const searching = (search: Search): ((element: Element, project: Project) => Verdict) =>
    cached((element: Element, project: Project) =>
      prove(element, project, search, (proof) => {
        proof.jumpTo(element);
        begin(element, proof);
      }),
    );
  const answers = { first: searching("first"), all: searching("all") };
  return (element, project, search) => answers[search](element, project);
}

interface Circumstances extends Partial<Mode> {
  /** The elements that are known to render the components around the code. */
  elements?: { element: Element; component: NodePath }[];
  /** Unread code calls it, with parts of the data that it was given. */
  getsData?: boolean;
}

/** For a component, another function or an expression, whoever runs it. */
export function verdictOnCode(
  code: NodePath,
  project: Project,
  search: Search,
  { elements = [], getsData, ...mode }: Circumstances = {},
): Verdict {
  const site = elements[0]?.element;
  return prove(site ?? code, project, search, (proof) => {
    proof.jumpTo(site ?? code.parentPath ?? code);
    for (const { element, component } of elements) proof.bind(component, callerAt(element));
    proof.enter(code, getsData ? unreadCallerOf(code) : undefined, { ...STRICT, ...mode });
  });
}

/** For an element that is kept from an earlier render, with the code that it is built from. Deps repeat `listed`. */
export function verdictOnRemembering(
  parts: NodePath[],
  listed: NodePath[],
  owner: NodePath,
  project: Project,
  search: Search,
): Verdict {
  return prove(parts[0] ?? owner, project, search, (proof) => {
    proof.jumpTo(owner);
    proof.markEntered(owner);
    for (const part of parts) checkKept(part, proof, parts);
    for (const effect of parts.flatMap(effectsOf)) {
      if (!listed.some((code) => contains(code, effect.at))) proveEffect(effect, STRICT, proof);
    }
  });
}

/** For a value that is still built on each render, while an earlier one takes its place. */
export const verdictOnKeeping = (value: NodePath, project: Project): Verdict =>
  prove(value, project, "first", (proof) => checkKept(value, proof, [value]));

export const obstacleInCode = (code: NodePath, project: Project, how?: Circumstances): Obstacle | undefined =>
  verdictOnCode(code, project, "first", how).obstacles[0];
