import type { Plan } from "../plan/plan";
import type { TextEdit } from "../plan/text-edit";
import { contains, type Located } from "../syntax/range";

/** Code that is about to be written anew takes along the edits that were made in it. */
export function takeEditsInside(range: Located, plan: Plan): TextEdit[] {
  const all = plan.edits.splice(0);
  plan.edit(...all.filter((edit) => !contains(range, edit)));
  return all.filter((edit) => contains(range, edit));
}
