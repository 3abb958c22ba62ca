// How often deps will hold. A recording cannot see what a function has closed over, but it has counted how often each
// of the owner's props was new, and which of its states and contexts made it render.
import type { Cause, Row } from "../../../record/format";
import { mayStartRender } from "../../analysis/children/context-payoff";
import { componentAround } from "../../analysis/react/components";
import { whyAlwaysNew } from "../../analysis/values/always-new";
import { effectsOfCalling } from "../../analysis/values/effects";
import { valueAt } from "../../analysis/values/paths";
import { signatureOf } from "../../analysis/values/signatures";
import { sumOf } from "../../syntax/collections";
import type { Recorded } from "../locate";
import type { Deciding } from "../rewrite";
import { rowsOfComponent } from "../waste";
import { inputsOf, type Listed } from "./inputs";

/** How likely the deps are to hold in a render of the row that the recording counts as wasted. */
export function chanceToHold(
  dependencies: Listed[],
  row: number,
  recorded: Recorded,
  context: Deciding,
): number {
  const { owner, renders, wasted } = recorded.profile.rows[row] as Row;
  const { seen, unseen } = changeRates(dependencies, owner, recorded, context);
  // What shows in the element is taken to change in the renders that were not wasted.
  return Math.min(1, (1 - seen) * (wasted > 0 ? renders / wasted : 1)) * Math.max(0, 1 - unseen);
}

/** The part of the component's renders in which one of the deps is new. */
export function missRate(
  dependencies: Listed[],
  component: number | null,
  recorded: Recorded,
  context: Deciding,
): number {
  const { seen, unseen } = changeRates(dependencies, component, recorded, context);
  return Math.min(1, seen + unseen);
}

/** Like `chanceToHold`, for all renders of the component, and a value that the recording has not compared. */
export function chanceUnobserved(
  dependencies: Listed[],
  component: number,
  recorded: Recorded,
  context: Deciding,
): number {
  const unobserved = dependencies.map((one) => ({ ...one, isUnobserved: true }));
  return 1 - missRate(unobserved, component, recorded, context);
}

/** In which part of the owner's renders a dependency changes: `seen` in the element too, and `unseen` only in functions. */
function changeRates(
  dependencies: Listed[],
  owner: number | null,
  { profile }: Recorded,
  context: Deciding,
): { seen: number; unseen: number } {
  const component = dependencies[0] && componentAround(dependencies[0].code)?.path;
  if (!component) return { seen: 0, unseen: 0 };
  const rows = rowsOfComponent(owner, profile);
  const renders = Math.max(
    1,
    sumOf(rows, (row) => row.renders),
  );
  const unstable = rows.flatMap(({ unstableProps }) => unstableProps);
  const inputs = inputsOf(
    dependencies,
    component,
    unstable.map(([name]) => name),
    context,
  );
  const ofProps = [...inputs.props].map(
    (prop) => sumOf(unstable, ([name, count]) => (name === prop ? count : 0)) / renders,
  );
  const notWasted = sumOf(rows, (row) => row.renders - row.wasted) / renders;
  const hooks = effectsOfCalling(component).flatMap(({ at }) => (mayStartRender(at.node) ? at : []));

  if (profile.version === 1) {
    const isRenewed = ({ code }: Listed): boolean | undefined =>
      whyAlwaysNew(valueAt(code), context.project, { followsContexts: true })?.isFromProvider;
    // Each cause is taken to be as likely as the next.
    const share = dependencies.some(isRenewed) ? 1 : inputs.states.size / Math.max(1, hooks.length);
    return { seen: Math.max(0, ...ofProps), unseen: notWasted * share };
  }

  const ownStates = hooks.filter((hook) => signatureOf(hook)?.returns === "state");
  const chanceOfState = ({ kind, source, hooks: count }: Cause): number => {
    if (kind !== "state") return 0;
    // Where custom hooks hold state too, the recording does not tell which state is which.
    if (count !== ownStates.length) return Math.min(1, inputs.states.size / Math.max(1, count));
    return Number([...inputs.states].some(({ node }) => node === ownStates[source ?? -1]?.node));
  };
  const chanceOfContext = ({ kind, changed, renewed }: Cause): number =>
    Number(
      kind === "context" &&
        [undefined, ...changed, ...renewed].some((field) => inputs.contextFields.has(field)),
    );
  const rateOf = (chanceOf: (cause: Cause) => number): number =>
    sumOf(rows, ({ causes }) => sumOf(causes, (cause) => cause.renders * chanceOf(cause))) / renders;
  const ofStates = rateOf(chanceOfState);
  const seen = [...ofProps, rateOf(chanceOfContext), inputs.hasOthers ? notWasted : 0];
  return inputs.hasHiddenState
    ? { seen: Math.min(1, Math.max(...seen)), unseen: ofStates }
    : { seen: Math.min(1, Math.max(...seen, ofStates)), unseen: 0 };
}
