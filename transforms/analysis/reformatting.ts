import type { NodePath } from "@babel/traverse";
import type { Surroundings } from "../plan/plan";
import { type Refusal, refuse } from "../plan/refusal";
import { type Located, startOf } from "../syntax/range";
import { directiveGoverning } from "./comments";

/** A formatter gives a call's arguments lines of their own, and a directive for the line then misses them. */
export function refuseIfFormatterSplitsLine(
  value: NodePath,
  place: Located,
  { file, project }: Surroundings,
): Refusal | undefined {
  if (!directiveGoverning(file, startOf(place)) || !project.hasFormatter(file.path)) return undefined;
  // Formatters know the shape of `useEffect(() => {…}, [])`, and leave its first line alone.
  const keepsFirstLine = /^(?:async )?\(\) => \{[\r\n]/.test(file.textOf(value));
  return keepsFirstLine && startOf(value) === startOf(place)
    ? undefined
    : refuse("directive-comment", "A directive covers the line, which the project's formatter may split.");
}
