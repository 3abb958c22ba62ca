import type { Binding, NodePath } from "@babel/traverse";
import { guardsOf } from "../../analysis/control-flow/guards";
import type { Read } from "../../analysis/deps/reads";
import { replace, type TextEdit } from "../../plan/text-edit";
import { isCall, isMember, isShorthandValue, propertyNameOf } from "../../syntax/nodes";
import { endOf, type Located, startOf } from "../../syntax/range";
import { fileOf } from "../../syntax/source-file";
import type { Decided } from "../decided";
import { type Holder, isDeclaration } from "../declarations";
import { provesPresent } from "../guard/narrowing";
import type { Rewriter } from "./rewriter";

/** Prints the user's code with the names that its inputs have above the anchor. */
export class CodePrinter {
  private readonly names = new Map<Holder, string>();

  constructor(
    private readonly rewriter: Rewriter,
    private readonly decided: Decided,
  ) {}

  setName(holder: Holder, name: string): void {
    this.names.set(holder, name);
  }

  nameOf(holder: Holder): string {
    const name = this.names.get(holder) ?? (isDeclaration(holder) ? undefined : holder.identifier.name);
    if (name === undefined) throw new Error("A constant is read before it is declared.");
    return name;
  }

  /** `range` is `code` or part of it. `isAsserted` picks the variables that get a `!`. */
  print(
    code: NodePath,
    range: Located = code,
    edits: TextEdit[] = [],
    isAsserted = (read: Read) => this.needsAssertion(read),
  ): string {
    const renames = this.decided.readsLeftIn(code).flatMap((read) => {
      const {
        binding,
        steps: [use],
      } = read;
      if (!binding || !use || !this.decided.variables.has(binding)) return [];
      return [nameAt(use, this.nameOf(binding), isAsserted(read))];
    });
    return this.rewriter.code(range, [...renames, ...edits]);
  }

  /** Whether the type of a variable has gained an `undefined` that no test rules out where it is read. */
  needsAssertion({ binding, steps: [use] }: Pick<Read, "binding" | "steps">): boolean {
    const declaration = this.decided.variables.get(binding as Binding);
    const isTested = (): boolean =>
      guardsOf(use as NodePath, declaration?.component.path as NodePath).some((guard) =>
        provesPresent(guard, { binding, properties: [] }),
      );
    return declaration?.kind === "constant" && declaration.isWidened && !isTested();
  }
}

/** Puts a name in the place of an expression, as a shorthand property where that says the same. */
export function nameAt(place: NodePath, name: string, isAsserted = false): TextEdit {
  const { parent } = place;
  const text = isAsserted && !toleratesUndefined(place) ? `${name}!` : name;
  if (parent.type !== "ObjectProperty" || place.key !== "value" || parent.computed) {
    return replace(place, text);
  }
  const key = propertyNameOf(parent);
  if (isShorthandValue(place)) return replace(place, text === key ? text : `${key}: ${text}`);
  const isShorthand =
    fileOf(place).textOf({ start: startOf(parent), end: startOf(place) }) === `${text}: ` &&
    endOf(parent) === endOf(place);
  return replace(isShorthand ? parent : place, text);
}

function toleratesUndefined(use: NodePath): boolean {
  const { parent, key, parentPath } = use;
  if (isMember(parent) || isCall(parent)) {
    return parent.optional === true && (key === "object" || key === "callee");
  }
  if (parent.type === "BinaryExpression") return /^[!=]=/.test(parent.operator);
  if (parent.type === "UnaryExpression") return /^(?:!|typeof|void)$/.test(parent.operator);
  if (parent.type === "JSXExpressionContainer") return parentPath?.parent.type !== "JSXAttribute";
  return (
    key === "test" ||
    (key === "left" && parent.type === "LogicalExpression") ||
    /^(?:TemplateLiteral|TSNonNullExpression|TSTypeQuery|JSX(?:Opening|Closing|Member)\w+)$/.test(parent.type)
  );
}
