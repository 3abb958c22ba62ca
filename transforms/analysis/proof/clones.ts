// React's `cloneElement` and `Children.only`, which are among the wider grants.
import type { NodePath } from "@babel/traverse";
import { childrenOf } from "../../syntax/tree";
import { followChild } from "../children/follow-child";
import { pathOf } from "../modules/definitions";
import { reactExportAt } from "../modules/imports";
import { onlyFillsRefs } from "../values/every-update";
import { isName, type Value, valueAt } from "../values/paths";
import { rebuildersOf } from "../values/rebuilt";
import type { Source } from "../values/sources";
import { proveElement } from "./elements";
import { contentsOf, findElements } from "./held-elements";
import type { Mode, Prover, Question } from "./needs";

/** The values to go on with, or undefined for any other export. */
export function judgeElementHelper(
  { origin, below }: Source & { kind: "package" },
  question: Question,
  proof: Prover,
): Value[] | undefined {
  const position = below.findIndex((step) => !isName(step));
  const call = below[position] as NodePath | undefined;
  const inside = call ? below.slice(position + 1) : [];
  const names = origin.names.slice(0, origin.names.length - inside.filter(isName).length);
  const name = reactExportAt({ ...origin, names });
  if (name === "Children.only") {
    return (call ? childrenOf(call, "arguments") : []).map((given) => valueAt(given, ...inside));
  }
  if (name !== "cloneElement") return undefined;
  if (call) return [];
  if (question.need !== "call" || !question.caller) return undefined;
  proveClone(question.caller.at, question, proof);
  return [];
}

/** A clone is new even where its original is not, so the original's component renders with each clone. */
function proveClone(clone: NodePath, { isStrict, isObserver }: Mode, proof: Prover): void {
  const { project } = proof;
  const mode = { isStrict, isObserver };
  const [original, props] = childrenOf(clone, "arguments");
  const ref = props && rebuildersOf(valueAt(props, "ref"), project).find((one) => !onlyFillsRefs(one));
  if (ref) proof.doubt({ ...mode, read: ref }, "new-ref");

  const search = (value: NodePath): void =>
    findElements(
      value,
      clone,
      mode,
      proof,
      (element) => {
        // The element of the holder also stands for its several children.
        for (const child of contentsOf(element)) search(child);
        if (!element.isJSXElement()) return;
        const opening = element.get("openingElement");
        proof.jumpTo(opening);
        proveElement(opening, mode, proof);
        if (!props) return;
        const { code } = followChild(opening, { project, entersPackages: false });
        if (code) {
          proof.enter(
            pathOf(code),
            { at: clone, gives: (index) => (index === 0 ? [valueAt(props)] : []) },
            mode,
          );
        } else proof.ask(valueAt(props), { ...mode, need: "data", read: props });
      },
      () => proof.doubt({ ...mode, read: clone }, "unknown-call"),
    );
  if (original) search(original);
}
