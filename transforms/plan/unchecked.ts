import type { Explanation } from "./reasons";

/** Why no compiler answered for a site whose types are in doubt. The messages hold no text of the user's. */
export const UNCHECKED_CAUSES = {
  "types-off": {
    message: "`--types off` asks no compiler.",
    remedy: "Run without it to check them.",
  },
  "no-tsconfig": {
    message: "There is no `tsconfig.json` for the file.",
    remedy: "Add one, or run your type check afterwards.",
  },
  "no-typescript": {
    message: "TypeScript 4 or later is not installed in the project.",
    remedy: "Install the project's packages first.",
  },
  "compiler-failed": {
    message: "TypeScript could not check the project.",
    remedy: "Mend what the notice on stderr names, or run your type check afterwards.",
  },
  "unresolved-import": {
    message: "TypeScript cannot find a module that the file imports.",
    remedy: "Install or build that module first.",
  },
} as const satisfies Record<string, Explanation>;

export type UncheckedCause = keyof typeof UNCHECKED_CAUSES;
