// What a call on an element is expected to save.
import type { NodePath } from "@babel/traverse";
import { type Component, componentAround } from "../analysis/react/components";
import { propsPassedBy } from "../analysis/values/entries";
import { valueAt } from "../analysis/values/paths";
import { rebuildersOf } from "../analysis/values/rebuilt";
import { shareOfBuilding } from "./building-cost";
import { chanceToHold } from "./deps/hit-rate";
import { type Dependency, isSteady, readDeps } from "./deps/read-deps";
import type { Recorded } from "./locate";
import type { Deciding, Skipped, Spared } from "./rewrite";
import { type Site, wholeOf } from "./sites";
import { indexesOfComponent, newPropsOf } from "./waste";

/** The values of the props that the recording has seen to be new only in identity. */
export function newValuesAt({ element, row, recorded }: Site): NodePath[] {
  const names = newPropsOf(row, recorded.profile);
  return propsPassedBy(element.get("openingElement")).flatMap(({ name, value }) =>
    name && names.includes(name) ? value : [],
  );
}

/** What a call with these deps, on the site's element or around it, does for its row. */
export function skipOf(site: Site, dependencies: Dependency[], context: Deciding): Skipped {
  const { project } = context;
  const props = propsPassedBy(site.element.get("openingElement"));
  const isKept = (value: NodePath): boolean =>
    rebuildersOf(valueAt(value), project).length > 0 ||
    (project.widerGrants && dependencies.every(({ code }) => code !== value || isSteady(code, context)));
  // The recording has counted exactly when a prop was new.
  const isCounted = ({ code }: Dependency): boolean =>
    project.widerGrants && props.some(({ value }) => value === code && !isKept(value));
  const guessed = dependencies.filter((dependency) => !isCounted(dependency));
  return {
    ...wholeOf(site),
    stable: props.flatMap(({ name, value }) => (name && isKept(value) ? name : [])),
    chance: chanceToHold(guessed, site.row, site.recorded, context),
  };
}

/** A call of an earlier run is judged as a new one would be, since it may list what is always new. */
export function skipsOfMade(element: NodePath, sites: [Site, ...Site[]]): Skipped[] {
  const [{ context }] = sites;
  const component = componentAround(element);
  if (!component || !context.project.widerGrants) return sites.map(wholeOf);
  const { dependencies, misfits } = readDeps(element, component, context);
  return misfits.length > 0 ? [] : sites.map((site) => skipOf(site, dependencies, context));
}

/** While the deps hold, the owner does not build the elements either. */
export function sparedBy(
  { parts, component }: { parts: NodePath[]; component: Component },
  hits: number,
  owner: number | null,
  { profile }: Recorded,
): Spared[] {
  const share = hits * shareOfBuilding(parts, component.path);
  return indexesOfComponent(owner, profile).map((row) => ({ row, share }));
}
