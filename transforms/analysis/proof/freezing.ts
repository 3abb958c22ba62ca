// Rule 4: a prop that is new on every render makes a memoized child render, and the child may depend on that.
import type { NodePath } from "@babel/traverse";
import { type BlockerCode, type Trusted } from "../../plan/blockers";
import { Refusal } from "../../plan/refusal";
import { isRefName } from "../../syntax/nodes";
import { fileOf, type SourceFile } from "../../syntax/source-file";
import { childOf } from "../../syntax/tree";
import type { Reach } from "../children/follow-child";
import { flowOf, type Handover, isListed, type PropFlow, type Receiver } from "../children/prop-flow";
import { isFreshObject } from "../deps/variables";
import { isKnownTo } from "../libraries/lookup";
import { pathOf } from "../modules/definitions";
import { type Entry, propsPassedBy } from "../values/entries";
import { type KnownCall, signatureOf } from "../values/signatures";
import type { Use } from "../values/uses";
import {
  blockerOf,
  describeObstacle,
  joinVerdicts,
  type Obstacle,
  quoteCode,
  remedyFor,
  type Search,
  type Verdict,
  whyOf,
} from "./obstacles";
import { prove } from "./proof";
import { relianceAt } from "./reliance";
import {
  verdictOnCode,
  verdictOnConsumers,
  verdictOnKeeping,
  verdictOnProps,
  verdictOnSkipping,
} from "./self-contained";

export interface Stabilising extends Reach {
  /** Whether this run may also memoize another value. */
  mayBeWrapped(value: NodePath): boolean;
  /** How many blockers a refusal lists. The default is the first. */
  search?: Search;
}

/** The verdict on one thing that a stable prop would change. */
interface Consequence extends Verdict {
  /** The sentence for an obstacle of this verdict. */
  explain(obstacle: Obstacle, from: SourceFile): string;
}

/** A refusal, or else the comments that the proof relied on. */
export function proveStableProp(wrapped: Handover, run: Stabilising): Refusal | Trusted[] {
  const found: Consequence[] = [];
  for (const consequence of consequencesOf(wrapped, run)) {
    found.push(consequence);
    if (consequence.obstacles.length > 0 && run.search !== "all") break;
  }
  const { obstacles, trusted } = joinVerdicts(found);
  const [first] = obstacles;
  const cause = first && found.find((consequence) => consequence.obstacles.includes(first));
  if (!cause) return trusted;
  const blockers = obstacles.map((one) => blockerOf({ ...one, route: [wrapped.element, ...one.route] }));
  const message = cause.explain(first, fileOf(wrapped.element));
  return new Refusal("child-may-freeze", message, remedyFor(first), blockers);
}

export function refuseIfChildFreezes(wrapped: Handover, run: Stabilising): Refusal | undefined {
  const outcome = proveStableProp(wrapped, run);
  return outcome instanceof Refusal ? outcome : undefined;
}

function* consequencesOf(wrapped: Handover, run: Stabilising): Generator<Consequence> {
  const { project, search = "first" } = run;
  const { element } = wrapped;
  const flow = flowOf(wrapped, run, true);
  for (const receiver of flow.receivers) yield* forReceiver(receiver, run);
  const given = propsPassedBy(element).find(({ name }) => name === wrapped.prop);
  if (given) yield despite(element, "would keep its prop", verdictOnKeeping(given.value, project));
  for (const use of flow.uses) {
    const reliance = relianceAt(use);
    if (reliance) {
      yield {
        ...prove(element, project, search, (proof) =>
          proof.block(reliance.at, "needs-new-value", reliance.how),
        ),
        explain: () => `${nameOf(element)} ${reliance.ofChild}`,
      };
    }
    const factory = factoryListing(use);
    if (factory) {
      const verdict = verdictOnCode(factory, project, search, { elements: elementsRendering(flow) });
      yield despite(element, "lists this prop in deps", verdict);
    }
  }
  // Code that is not read may hand these props to a memoized component of its own.
  if (flow.isLost) yield despite(element, "may skip work", verdictOnProps(element, project, search));
}

function* forReceiver(receiver: Receiver, run: Stabilising): Generator<Consequence> {
  const { element, child, within, part } = receiver;
  const { project, search = "first" } = run;
  const [prop = "", inside] = within;
  const objection = (code: BlockerCode, detail?: string): Consequence => ({
    ...prove(element, project, search, (proof) => proof.block(childOf(element, "name"), code, detail)),
    explain: (obstacle) => `${nameOf(element)} ${whyOf(obstacle)}.`,
  });
  if (child.hasComparator) yield objection("own-comparator");
  if (isRefName(prop) && !inside && part.length === 0) {
    yield objection("needs-new-value", "attaches the value afresh whenever it is new");
  }
  if (isKnownTo("needsEveryRender", child.origin)) {
    yield objection("needs-new-value", "counts on getting new props");
  }
  if (child.kind === "provider") {
    if (prop === "children") return;
    const verdict = verdictOnConsumers(element, project, search);
    yield despite(element, "would no longer make its consumers render", verdict);
  } else if (maySkip(receiver, run)) {
    const claim = child.kind === "memoized" ? "is memoized" : "may be memoized";
    yield despite(element, claim, verdictOnSkipping(element, project, search));
  }
}

function maySkip({ element, child }: Receiver, run: Stabilising): boolean {
  const staysNew = ({ name, value }: Entry): boolean =>
    name !== undefined && !child.keptProps?.test(name) && isFreshObject(value) && !run.mayBeWrapped(value);
  return child.kind !== "host" && child.kind !== "plain" && !propsPassedBy(element).some(staysNew);
}

/** A `useMemo` or an inline call that lists the prop is skipped as a memoized child is. */
function factoryListing(use: Use): NodePath | undefined {
  const call = use.kind === "argument" && isListed(use) ? signatureOf(use.call) : undefined;
  return call?.returns === "memoized" && runsDuringRender(call) ? call.subject : undefined;
}

/** `useMemo` calls its function. `useCallback` and an inline call only evaluate their value, which runs no function. */
const runsDuringRender = ({ name, subject }: KnownCall): boolean =>
  name === "react:useMemo" || !subject?.isFunction();

const elementsRendering = ({
  receivers,
}: PropFlow): { element: Handover["element"]; component: NodePath }[] =>
  receivers.flatMap(({ element, child: { code } }) => (code ? [{ element, component: pathOf(code) }] : []));

/** "`Row` is memoized, but `location.hash` on line 3 can change without a new prop." */
const despite = (element: NodePath, claim: string, verdict: Verdict): Consequence => ({
  ...verdict,
  explain: (obstacle, from) => `${nameOf(element)} ${claim}, but ${describeObstacle(obstacle, from)}.`,
});

const nameOf = (element: NodePath): string => quoteCode(childOf(element, "name"));
