import path from "node:path";
import type { Write } from "../files/undo-write";
import type { Request } from "../request";
import type { Draft } from "./draft";
import { type ProvidedRuntime, provideRuntime } from "./provide-runtime";
import { writeEdits } from "./write-edits";

export type Written = Draft & ProvidedRuntime;

export async function writeDraft(draft: Draft, request: Request): Promise<Written> {
  // The runtime comes first: no source may import it before it is there.
  const runtime = await provideRuntime(draft.outcomes, request, draft.processor);
  const outcomes = request.dry ? runtime.outcomes : await writeEdits(runtime.outcomes, request);
  return { ...draft, ...runtime, outcomes };
}

/** In the order in which they are made. */
export function writesOf({ setup, outcomes }: Pick<Written, "setup" | "outcomes">): Write[] {
  return [
    ...setup.map((one) => ({ file: path.resolve(one.path), ...one.rewrite })),
    ...outcomes.flatMap(({ file, edit }) => (edit ? { file, ...edit } : [])),
  ];
}
