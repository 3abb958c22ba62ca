import type { NodePath } from "@babel/traverse";
import { expressionsOf } from "../../analysis/control-flow/guards";
import { readsIn } from "../../analysis/deps/reads";
import type { DepsEntry, Holder, Hook } from "../declarations";
import { isNamed } from "../deps/new-deps";

/** The deps that the hook's function names in JSX tags and nowhere else. */
export function usedOnlyAsTags(hook: Hook): DepsEntry[] {
  const {
    site,
    deps,
    protection: { guards, checks, testedDeps },
  } = hook;
  const tests = testedDeps === "flag" ? [] : guards.flatMap(expressionsOf).flatMap(readsIn);
  const reads = [
    ...readsIn(site.value).filter(({ steps: [use] }) => !isNamed(use as NodePath, deps)),
    ...tests,
  ];
  const usesOf = (holder: Holder): NodePath[] => [
    ...reads.filter(({ binding }) => binding === holder).map(({ end }) => end),
    ...[...deps.named].filter(([, constant]) => constant === holder).map(([use]) => use),
  ];
  return deps.entries.filter(({ root }) => {
    const uses = usesOf(root);
    return (
      uses.length > 0 && uses.every((use) => use.isJSX()) && !checks.some(({ holder }) => holder === root)
    );
  });
}
