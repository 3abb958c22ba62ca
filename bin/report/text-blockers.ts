// The parts of the text report that explain the proof: what blocks it, and what it took on trust.
import type { createColors } from "picocolors";
import type { CodePlace } from "../../transforms/plan/blockers";
import type { Place, Skip } from "../../transforms/plan/result";
import { blockerSections } from "./blocker-sections";
import { type BlockerGroup, groupTrusted, type Obstacle } from "./blockers";
import { uncheckedMark } from "./groups";
import type { Report } from "./model";
import { visible } from "./safe-text";
import { namesOf, placeOf } from "./wording";

export type Colors = ReturnType<typeof createColors>;

export const indented = (lines: string[]): string[] => lines.map((line) => `  ${line}`);

const columns = (...cells: (string | undefined)[]): string => cells.filter(Boolean).join("  ");

const link = (place: CodePlace, colors: Colors): string => colors.cyan(visible(placeOf(place.path, place)));

const site = (place: Place & CodePlace, colors: Colors): string =>
  columns(link(place, colors), ...namesOf(place).map(visible));

const routeLines = (route: Obstacle["route"], colors: Colors): string[] =>
  route.map((step) => `${colors.dim("via")} ${link(step, colors)}  ${visible(step.text)}`);

export function blockerLines(report: Report, verbose: boolean, colors: Colors): string[] {
  const readLines = ({ own, message, places, ...place }: BlockerGroup): string[] => [
    columns(link(place, colors), visible(own?.component ?? ""), visible(message), own && uncheckedMark(own)),
    ...indented(verbose ? places.flatMap(({ route }) => routeLines(route, colors)) : []),
  ];
  return blockerSections(report).flatMap(({ heading, kinds, places }) => [
    colors.bold(heading),
    ...indented([
      ...kinds.flatMap(({ code, remedy, blockers }) => [
        colors.yellow(code),
        ...indented([...blockers.flatMap(readLines), colors.dim(`Remedy: ${visible(remedy)}`)]),
      ]),
      ...places.map((place) => columns(`Blocks ${site(place, colors)}`, place.details, uncheckedMark(place))),
    ]),
  ]);
}

/** For a site that is listed under its file. */
export function routesOf({ blockers = [] }: Skip, colors: Colors): string[] {
  return blockers.flatMap((blocker) => [
    columns(link(blocker, colors), colors.yellow(blocker.code)),
    ...indented(routeLines(blocker.route, colors)),
  ]);
}

export function trustLines(report: Report, colors: Colors): string[] {
  return groupTrusted(report).flatMap(({ path, line, text, changes }) => [
    columns(colors.cyan(visible(`${path}:${line}`)), visible(text)),
    ...indented(changes.map((change) => `Allows ${site(change, colors)}`)),
  ]);
}
