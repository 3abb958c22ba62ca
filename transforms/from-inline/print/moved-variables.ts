import type { Binding, NodePath } from "@babel/traverse";
import { byPosition, contains } from "../../syntax/range";
import { referencesTo } from "../../syntax/references";
import { type Declaration, isCopied, variablesOf } from "../declarations";
import { bindingsOf } from "../site";

/** Which variables leave their place. A field stays, and is only copied, where the code below needs its narrower type. */
export class MovedVariables {
  readonly all = new Set<Binding>();
  private readonly movedCode: NodePath[];

  constructor(declarations: Declaration[]) {
    this.movedCode = declarations.flatMap((one) => (one.kind === "hook" ? one.site.places : []));
    const entries = declarations.flatMap((declaration) =>
      variablesOf(declaration).map((binding) => ({ declaration, binding })),
    );
    // A variable is used only below its declaration, so one pass from the bottom is enough.
    for (const { declaration, binding } of entries.sort((a, b) =>
      byPosition(b.binding.identifier, a.binding.identifier),
    )) {
      if (isCopied(declaration) && this.usesLeftOf(binding).length > 0) continue;
      this.all.add(binding);
      if (
        !binding.path.isVariableDeclarator() ||
        bindingsOf(binding.path).every((sibling) => this.all.has(sibling))
      ) {
        this.movedCode.push(binding.path);
      }
    }
  }

  /** The uses that stay below the anchor. */
  usesLeftOf(binding: Binding): NodePath[] {
    return referencesTo(binding).filter((use) => !this.movedCode.some((code) => contains(code, use)));
  }
}
