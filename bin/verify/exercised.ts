// Which sites the steps have reached. Memoizing can do harm only on a later render, so a first one does not count.
import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { declarationOf } from "../../transforms/analysis/modules/definitions";
import { type Recorded, stemOf } from "../../transforms/optimize/locate";
import type { Project } from "../../transforms/plan/project";
import { groupBy } from "../../transforms/syntax/collections";
import { calleeOf, isHookCall } from "../../transforms/syntax/nodes";
import { endOf, startOf } from "../../transforms/syntax/range";
import { fileOf } from "../../transforms/syntax/source-file";
import { findPaths, resultsOf, upTo } from "../../transforms/syntax/tree";
import type { Unit } from "./units";

type Site = Unit["sites"][number];

/** A component that rendered again, or a hook that it calls. */
interface RunAgain {
  code: NodePath;
  /** The names of the components whose elements it wrote. */
  children: string[];
}

export function exercisedBy({ profile, located }: Recorded, project: Project): (site: Site) => boolean {
  const { rows, components } = profile;
  const rowsByOwner = groupBy(rows, ({ owner }) => owner);
  const runAgain = located.flatMap((declared, index): RunAgain[] => {
    if (!declared || !rows.some(({ component, renders }) => component === index && renders > 0)) return [];
    const children = (rowsByOwner.get(index) ?? []).flatMap(({ component }) => [
      stemOf(components[component]?.name ?? ""),
      located[component]?.name ?? "",
    ]);
    return withItsHooks(declared.code, project).map((code) => ({ code, children }));
  });
  const byFile = groupBy(runAgain, ({ code }) => fileOf(code).path);
  return (site) => (byFile.get(site.file) ?? []).some((one) => reaches(one, site));
}

function withItsHooks(component: NodePath, project: Project): NodePath[] {
  const found = new Map([[component.node, component]]);
  for (const code of found.values()) {
    for (const call of findPaths<t.CallExpression>(code, isHookCall)) {
      const declared = declarationOf(calleeOf(call), project);
      const hook = declared?.isVariableDeclarator() ? (declared.get("init") as NodePath) : declared;
      if (hook?.isFunction()) found.set(hook.node, hook);
    }
  }
  return [...found.values()];
}

function reaches({ code, children }: RunAgain, { line, column }: Site): boolean {
  const file = fileOf(code);
  const compare = (offset: number): number => {
    const position = file.positionOf(offset);
    return position.line - line || position.column - column;
  };
  const holdsSite = (node: t.Node): boolean => compare(startOf(node)) <= 0 && compare(endOf(node)) > 0;
  if (!holdsSite(code.node)) return false;
  const site = findPaths(code, holdsSite, holdsSite).at(-1) ?? code;
  const way = [...upTo(site, code)].filter((step) => step !== code);
  if (!way.some((step) => mayBePassedOver(step, code))) return true;

  // A branch shows that it was taken by the component that it renders.
  const element = way.find((step) => step.isJSXElement()) as NodePath<t.JSXElement> | undefined;
  const tag = element ? file.textOf(element.node.openingElement.name) : "";
  return (
    /^[A-Z]/.test(tag) && children.some((name) => [...tag.split("."), tag.replaceAll(".", "")].includes(name))
  );
}

function mayBePassedOver(step: NodePath, code: NodePath): boolean {
  const { parentPath: parent, key } = step;
  if (parent?.isFunction()) return parent !== code;
  if (parent === code.get("body") && parent.isBlockStatement()) {
    return resultsOf(code).some((result) => endOf(result) < startOf(step));
  }
  const isBranching = parent?.isConditional() || parent?.isLogicalExpression() || parent?.isSwitchCase();
  return (isBranching === true && key !== "test" && key !== "left") || parent?.isLoop() === true;
}
