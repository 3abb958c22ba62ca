import type { Surroundings } from "../../plan/plan";
import { importSourcesOf } from "../libraries/lookup";

const SERVER_MODULE = /^(?:server-only|next\/headers)$/;
const FRAMEWORKS = ["next", "waku", "rwsdk", "@vitejs/plugin-rsc", "@parcel/rsc", "react-server-dom-webpack"];
const CLIENT_CODE =
  /\buse(?:State|Reducer|Ref|Context|(?:Layout)?Effect|SyncExternalStore|Transition)\b|\bcreateContext\b/;

/** Whether the file may hold Server Components, which have no state, and whose functions no client may compare. */
export function mayRunOnServer({ file, project }: Surroundings): boolean {
  if (importSourcesOf(file).some((source) => SERVER_MODULE.test(source))) return true;
  if (file.ast.program.directives.some(({ value }) => value.value === "use client")) return false;
  const hasFramework = project
    .dependenciesFor(file.path)
    .some((names) => FRAMEWORKS.some((name) => names.has(name)));
  return hasFramework && !CLIENT_CODE.test(file.text);
}
