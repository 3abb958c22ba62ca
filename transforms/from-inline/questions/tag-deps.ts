import type { NodePath } from "@babel/traverse";
import { expressionsOf } from "../../analysis/control-flow/guards";
import { readsIn } from "../../analysis/deps/reads";
import { isNamed } from "../deps/new-deps";
import type { Dependency, Holder, Hook } from "../model/declarations";

/** The deps that the hook's function names in JSX tags and nowhere else. */
export function usedOnlyAsTags(hook: Hook): Dependency[] {
  const { site, named, guards, checks, usesFlag, dependencies } = hook;
  const tests = usesFlag ? [] : guards.flatMap(expressionsOf).flatMap(readsIn);
  const reads = [
    ...readsIn(site.value).filter(({ steps: [use] }) => !isNamed(use as NodePath, hook)),
    ...tests,
  ];
  const usesOf = (holder: Holder): NodePath[] => [
    ...reads.filter(({ binding }) => binding === holder).map(({ end }) => end),
    ...[...named].filter(([, constant]) => constant === holder).map(([use]) => use),
  ];
  return dependencies.filter(({ root }) => {
    const uses = usesOf(root);
    return (
      uses.length > 0 && uses.every((use) => use.isJSX()) && !checks.some(({ holder }) => holder === root)
    );
  });
}
