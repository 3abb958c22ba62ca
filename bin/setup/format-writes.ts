import { isUtf8 } from "node:buffer";
import { displayPath } from "../../project/paths";
import { CommandError } from "../errors";
import { formatTexts } from "../formatter/format-texts";
import type { FormatterChoice } from "../request";
import type { PlannedWrite } from "./setup-plan";

/** The runtime's own files are formatted unasked, or they would fail the project's format check. */
export async function formatWrites(
  writes: PlannedWrite[],
  formatter: FormatterChoice,
): Promise<PlannedWrite[]> {
  const chosen = writes.filter(({ isRuntime, after }) => isRuntime || (formatter && isUtf8(after)));
  const texts = new Map(chosen.map(({ path, after }) => [path, after.toString()]));
  const formatted = await formatTexts(texts, formatter ?? "any");
  return writes.map((write) => {
    const result = formatted.get(write.path);
    if (typeof result === "string") return { ...write, after: Buffer.from(result) };
    if (result && formatter) {
      throw new CommandError(`${displayPath(write.path)}: ${result.message} Nothing was written.`);
    }
    return write;
  });
}
