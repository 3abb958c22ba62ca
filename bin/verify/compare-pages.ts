// A value counts if every untouched run shows it. It differs if no changed run does.
import { groupBy, sumOf, unique } from "../../transforms/syntax/collections";
import type { Seen, Shown, Tree } from "./read-pages";

export interface Difference {
  /** The same for the same value of the same step, whichever runs are compared. */
  id: string;
  step: string;
  order: number;
  tag: string;
  /** Such as "text" or "attribute class". */
  aspect: string;
  components: string[];
  /** Such values vary by themselves at other places or steps, so this may be chance. */
  isRestless: boolean;
  /** All changed runs show the same in its place. */
  isAlike: boolean;
}

/** A value is a text, an attribute, what a field holds or which children an element has, at one step. */
export interface Reach {
  steps: number;
  comparedSteps: number;
  values: number;
  comparedValues: number;
}

export interface Comparison {
  /** The earliest first. */
  differences: Difference[];
  reach: Reach;
  /** How many values vary between the untouched runs, each counted once for all the steps that it lasts. */
  noise: number;
}

/** An element, and the page that it is part of. */
interface Occurrence {
  tree: Tree;
  shown: Shown;
}

/** For each run, the elements at one position of one step. Their order means nothing. */
interface Sides {
  untouched: Occurrence[][];
  changed: Occurrence[][];
}

interface Position {
  step: string;
  /** Such as "/html 0/body 0/div 2". */
  path: string;
  components: string[];
  /** The children of an element above vary, so other elements may stand here by chance. */
  mayShift: boolean;
}

export function comparePages(untouched: Seen[], changed: Seen[]): Comparison {
  const comparer = new Comparer();
  const reach = { steps: untouched[0]?.busySteps ?? 0, comparedSteps: 0, values: 0 };
  for (const [key, first] of untouched[0]?.pages ?? []) {
    const at = ({ pages }: Seen): Occurrence[] =>
      (pages.get(key) ?? []).map((shown) => ({ tree: shown.tree, shown }));
    const sides = { untouched: untouched.map(at), changed: changed.map(at) };
    reach.steps += first.length;
    reach.comparedSteps += Math.min(...allRunsOf(sides).map(({ length }) => length));
    reach.values += sizeOf(first);
    comparer.visit(sides, { step: key, path: "", components: [], mayShift: false });
  }
  return {
    differences: comparer.differences(),
    noise: comparer.varying.size,
    reach: { ...reach, comparedValues: comparer.comparedValues },
  };
}

class Comparer {
  comparedValues = 0;
  readonly varying = new Set<string>();
  private readonly found: Difference[] = [];
  private readonly restless = new Set<string>();

  differences(): Difference[] {
    return this.found
      .map((one) => ({ ...one, isRestless: one.isRestless || this.restless.has(kindOf(one)) }))
      .filter(({ isRestless, isAlike }) => isAlike || !isRestless)
      .sort((a, b) => a.order - b.order);
  }

  visit(sides: Sides, above: Position): void {
    const runs = allRunsOf(sides);
    // If an element is missing, its parent's content tells.
    if (runs.some((run) => run.length === 0)) return;
    const [first] = runs as [Occurrence[]];
    if (
      unique(
        runs.map((run) =>
          run
            .map(({ tree }) => tree.id)
            .sort()
            .join(),
        ),
      ).length === 1
    ) {
      this.comparedValues += sizeOf(first);
      return;
    }
    const own = first[0]?.tree.components ?? [];
    const position = { ...above, components: own.length > 0 ? own : above.components };
    const aspects = unique(runs.flat().flatMap(({ tree }) => Object.keys(tree.hashes)));
    const varying = aspects.filter((aspect) => !this.compareValues(sides, aspect, position));

    const mayShift = position.mayShift || varying.includes("content");
    const [untouched, changed] = [sides.untouched.map(childrenByPlace), sides.changed.map(childrenByPlace)];
    for (const place of untouched[0]?.keys() ?? []) {
      const at = (children: Map<string, Occurrence[]>): Occurrence[] => children.get(place) ?? [];
      this.visit(
        { untouched: untouched.map(at), changed: changed.map(at) },
        { ...position, path: `${position.path}/${place}`, mayShift },
      );
    }
  }

  /** Gives whether the untouched runs agree. */
  private compareValues({ untouched, changed }: Sides, aspect: string, position: Position): boolean {
    const byValue = (run: Occurrence[]): Map<number | undefined, Occurrence[]> =>
      groupBy(run, ({ tree }) => tree.hashes[aspect]);
    const [before, after] = [untouched.map(byValue), changed.map(byValue)];
    const most = Math.max(...untouched.map(({ length }) => length));
    let isSteady = true;
    for (const [value, occurrences] of before[0] ?? []) {
      const { tree, shown } = occurrences[0] as Occurrence;
      const components = tree.components.length > 0 ? tree.components : position.components;
      const subject = { tag: tree.tag, aspect, components };
      const countIn = (values: Map<unknown, Occurrence[]>): number => values.get(value)?.length ?? 0;
      const steady = Math.min(...before.map(countIn));
      if (value !== undefined) this.comparedValues += steady;
      if (steady < occurrences.length) {
        isSteady = false;
        this.restless.add(kindOf(subject));
        this.varying.add(`${position.path} ${aspect} ${value}`);
      }
      // A run that has fewer of these elements cannot be asked for the values of the others.
      const absentFrom = (run: number): number => Math.max(0, most - (changed[run]?.length ?? 0));
      if (after.every((values, run) => countIn(values) + absentFrom(run) < steady)) {
        const id = `${position.step} ${position.path} ${aspect} ${value}`;
        const isAlike = [...(after[0]?.keys() ?? [])].some(
          (other) => other !== value && after.every((values) => values.has(other)),
        );
        this.found.push({
          ...subject,
          id,
          step: shown.step,
          order: shown.order,
          isRestless: position.mayShift,
          isAlike,
        });
      }
    }
    return isSteady;
  }
}

const allRunsOf = ({ untouched, changed }: Sides): Occurrence[][] => [...untouched, ...changed];

const sizeOf = (elements: { tree: Tree }[]): number => sumOf(elements, ({ tree }) => tree.size);

const kindOf = ({ components, tag, aspect }: Pick<Difference, "components" | "tag" | "aspect">): string =>
  `${components[0]} ${tag} ${aspect}`;

/** A place is such as "li 2", the third `<li>`, which a sibling with another tag does not shift. */
function childrenByPlace(parents: Occurrence[]): Map<string, Occurrence[]> {
  const children = parents.flatMap(({ tree: parent, shown }) =>
    [...groupBy(parent.children, ({ tag }) => tag)].flatMap(([tag, trees]) =>
      trees.map((tree, index) => ({ tree, shown, place: `${tag} ${index}` })),
    ),
  );
  return groupBy(children, ({ place }) => place);
}
