// What a proof finds, and how that is told to the user.
import type { NodePath } from "@babel/traverse";
import { type Blocker, type BlockerCode, BLOCKERS, type CodePlace, type Trusted } from "../../plan/blockers";
import { excerpt, quote, Refusal } from "../../plan/refusal";
import { uniqueBy } from "../../syntax/collections";
import { startOf } from "../../syntax/range";
import { fileOf, placeOf, type SourceFile } from "../../syntax/source-file";

export interface Obstacle {
  code: BlockerCode;
  read: NodePath;
  /** For the code's message, such as the name of a package. */
  detail?: string;
  /** The site, and each element and call between it and the read. */
  route: NodePath[];
  /** Where the value that is read comes from. */
  origin?: NodePath;
}

/** A proof has passed if it has no obstacles. */
export interface Verdict {
  /** The nearest comes first. */
  obstacles: Obstacle[];
  /** The comments that each took an obstacle away. */
  trusted: Trusted[];
}

/** Going on after the first obstacle may parse many more modules. */
export type Search = "first" | "all";

export const MOST_OBSTACLES = 30;

/** `a.b` and `a.b.c` are one read, and one comment answers for both. */
export const keyOfRead = (read: NodePath): string => `${startOf(read)} ${fileOf(read).path}`;

export function joinVerdicts(verdicts: Verdict[]): Verdict {
  const obstacles = verdicts.flatMap((verdict) => verdict.obstacles);
  const trusted = verdicts.flatMap((verdict) => verdict.trusted);
  return {
    obstacles: uniqueBy(obstacles, ({ read }) => keyOfRead(read)).slice(0, MOST_OBSTACLES),
    trusted: uniqueBy(trusted, ({ path, line }) => `${line} ${path}`),
  };
}

/** Undefined without obstacles. The message tells of the first, after a `preface` such as "`Row` is memoized, but ". */
export function refusalFor(obstacles: Obstacle[], from: SourceFile, preface = ""): Refusal | undefined {
  const [first] = obstacles;
  if (!first) return undefined;
  const message = `${preface}${describeObstacle(first, from)}.`;
  return new Refusal("child-may-freeze", message, remedyFor(first), obstacles.map(blockerOf));
}

/** "`location.hash` on line 3 of Tab.jsx can change without a new prop" */
export const describeObstacle = (obstacle: Obstacle, from: SourceFile): string =>
  `${quoteCode(obstacle.read)} ${placeOf(obstacle.read, from)} ${whyOf(obstacle)}`;

export const quoteCode = (code: NodePath): string => quote(fileOf(code).textOf(code));

export function whyOf({ code, detail = "" }: Obstacle): string {
  const { message } = BLOCKERS[code];
  return typeof message === "string" ? message : message(detail);
}

/** The origin of a value, if the fault lies there and not with the read. */
export const faultyOriginOf = ({ code, origin }: Obstacle): NodePath | undefined =>
  code === "instance" || code === "package-data" ? origin : undefined;

export function remedyFor(obstacle: Obstacle): string {
  const { code, read } = obstacle;
  const origin = faultyOriginOf(obstacle);
  const { remedy } = BLOCKERS[code];
  if (!origin || keyOfRead(origin) === keyOfRead(read)) return remedy;
  return `${remedy} Where it comes from, ${placeOf(origin, fileOf(read))}, one comment covers every read.`;
}

export function blockerOf(obstacle: Obstacle): Blocker {
  const { code, read, route } = obstacle;
  return {
    code,
    message: `${quoteCode(read)} ${whyOf(obstacle)}.`,
    remedy: remedyFor(obstacle),
    ...locate(read),
    route: uniqueBy([...route, read], ({ node }) => node).map((step) => ({
      ...locate(step),
      text: nameOfStep(step),
    })),
  };
}

const locate = (code: NodePath): CodePlace => ({
  path: fileOf(code).path,
  ...fileOf(code).originalPositionOf(startOf(code)),
});

function nameOfStep(step: NodePath): string {
  const file = fileOf(step);
  const node = step.isJSXElement() ? step.node.openingElement : step.node;
  if (node.type === "JSXOpeningElement") return `<${file.textOf(node.name)}>`;
  return node.type === "FunctionDeclaration" && node.id ? node.id.name : excerpt(file.textOf(node));
}
