import type { NodePath } from "@babel/traverse";
import { expressionsOf, type Guard, testGuards } from "../../analysis/control-flow/guards";
import { runsOncePerRender } from "../../analysis/control-flow/repetition";
import { type Access, accessFrom, readsIn } from "../../analysis/deps/reads";
import type { BodyEditor } from "../../edit/body-editor";
import type { Context } from "../../plan/plan";
import { replace, type TextEdit } from "../../plan/text-edit";
import { isHookCall } from "../../syntax/nodes";
import { contains, endOf, startOf } from "../../syntax/range";
import { referencesTo } from "../../syntax/references";
import { upTo } from "../../syntax/tree";
import type { Decided } from "../decided";
import type { Constant, Declaration } from "../declarations";
import { narrowsOneOf, narrowsProperty } from "../guard/narrowing";
import { LONG_CONDITION } from "../guard/tested-deps";
import { isBoolean, isOnlyTested } from "../guard/tests";
import { namesForCondition } from "../names/candidates";
import type { Names } from "../names/names";
import { type Destination, idOfAll } from "../site";
import type { CodePrinter } from "./code-printer";
import { join, type Printed, printGuards, tight, type Wording } from "./guards";
import type { Rewriter } from "./rewriter";
import { printDeclaration } from "./statements";

interface Tools {
  printer: CodePrinter;
  rewriter: Rewriter;
  bodies: BodyEditor;
  names: Names;
  decided: Decided;
}

/** Writes guards as conditions. One that is long and repeated, or that deps must list, gets a name: a flag. */
export class Conditions {
  /** The tests that flags stand for. They are made last, as other conditions may still copy those tests. */
  readonly replacements: TextEdit[] = [];
  private readonly flags = new Map<string, string>();
  /** For each list of guards, how many declarations start with it. */
  private readonly uses = new Map<string, number>();
  /** The lists whose flag is among the deps of a hook. */
  private readonly listed: Set<string>;

  constructor(
    private readonly context: Context,
    private readonly tools: Tools,
    declarations: Declaration[],
  ) {
    for (const { guards } of declarations) {
      for (const id of guards.map((_, index) => idOfAll(guards.slice(0, index + 1)))) {
        this.uses.set(id, (this.uses.get(id) ?? 0) + 1);
      }
    }
    this.listed = new Set(declarations.flatMap((one) => (usesFlag(one) ? [idOfAll(one.guards)] : [])));
  }

  /** The condition under which `reads` may be made, or with `holds` false, may not. */
  print(declaration: Declaration, holds: boolean, reads: Access[]): Printed {
    const { guards } = declaration;
    const flagged =
      declaration.kind === "hook" ? (usesFlag(declaration) ? guards.length : 0) : this.lengthOfFlag(guards);
    return this.printWithFlag(guards, flagged, holds, reads, declaration, this.wording);
  }

  /** The first `flagged` guards go by their name. */
  private printWithFlag(
    guards: Guard[],
    flagged: number,
    holds: boolean,
    reads: Access[],
    destination: Destination,
    wording: Wording,
  ): Printed {
    const { isTypeScript } = this.context.file;
    const head = guards.slice(0, flagged);
    const later = [...reads, ...guards.slice(flagged).flatMap(expressionsOf).flatMap(readsIn)];
    const spelled = guards.filter(
      (guard) =>
        !head.includes(guard) ||
        (isTypeScript && narrowsProperty(guard, later) && narrowsOneOf(guard, later, this.context)),
    );
    const isListed = "protection" in destination && flagged > 0;
    if (spelled.length === guards.length && !isListed) return printGuards(guards, holds, wording);
    const flag = this.flagFor(head, destination);
    return join(
      [tight(holds ? flag : `!${flag}`), ...spelled.map((guard) => printGuards([guard], holds, wording))],
      holds ? "&&" : "||",
    );
  }

  /** How many of the first guards are worth a name together. */
  private lengthOfFlag(guards: Guard[]): number {
    return (
      1 +
      guards.findLastIndex((_, index) => {
        const head = guards.slice(0, index + 1);
        const { text } = printGuards(head, true, this.wording);
        return this.listed.has(idOfAll(head))
          ? /\s/.test(text)
          : text.length > 20 && text.length * ((this.uses.get(idOfAll(head)) ?? 1) - 1) > LONG_CONDITION;
      })
    );
  }

  flagFor(guards: Guard[], { anchor, component }: Destination): string {
    const { names, bodies } = this.tools;
    const known = this.flags.get(idOfAll(guards));
    if (known) return known;
    const isSharedMore = (length: number): boolean =>
      this.uses.get(idOfAll(guards.slice(0, length))) !== this.uses.get(idOfAll(guards));
    const shorter = this.lengthOfFlag(guards.slice(0, -1));
    const { text } = this.printWithFlag(
      guards,
      shorter > 0 && isSharedMore(shorter) ? shorter : 0,
      true,
      [],
      { anchor, component },
      this.asBoolean,
    );
    const name = names.take(namesForCondition(guards), component);
    this.flags.set(idOfAll(guards), name);
    bodies.addAbove(anchor, { code: printDeclaration(this.context.file, name, text) });
    this.replaceOriginal(guards, name, { anchor, component });
    return name;
  }

  /** The value of a named test: false while the guards before it fail. */
  printTest(constant: Constant, test: NodePath, name: string): string {
    const own: Guard = { kind: "test", at: test, holds: true };
    const wording: Wording = {
      ...this.wording,
      nameOf: (other) => (other === test ? undefined : this.wording.nameOf(other)),
      needsCoercion: (other) =>
        !isBoolean(other, this.context) && (!contains(test, other) || isOnlyTested(test)),
    };
    const { text } = printGuards([...constant.guards, own], true, wording);
    if (this.canGiveWay(test, [own], constant)) this.tools.rewriter.add(replace(test, name));
    return text;
  }

  /** `if (!user || !can(user))` becomes `if (!isAllowed)`, so that the rule is written once. */
  private replaceOriginal(guards: Guard[], name: string, destination: Destination): void {
    const [first] = guards;
    if (first?.kind !== "test" || (guards.length === 1 && !first.at.isBinary())) return;
    const isPart = (step: NodePath): boolean =>
      step === first.at || step.isLogicalExpression() || step.isUnaryExpression({ operator: "!" });
    const around = [...upTo(first.at)];
    for (const test of around
      .slice(
        0,
        around.findIndex((step) => !isPart(step)),
      )
      .reverse()) {
      const holds = [true, false].find((outcome) => idOfAll(testGuards(test, outcome)) === idOfAll(guards));
      const usesTruthOnly = isOnlyTested(test) || isBoolean(test, this.context);
      if (holds !== undefined && usesTruthOnly && this.canGiveWay(test, guards, destination)) {
        return void this.replacements.push(replace(test, holds ? name : `!${name}`));
      }
    }
  }

  private canGiveWay(test: NodePath, guards: Guard[], { component }: Destination): boolean {
    const { file } = this.context;
    const later = laterReadsOf(test, guards);
    return (
      runsOncePerRender(test, component) &&
      ![...upTo(test, component.path)].some(
        ({ node }) => this.tools.decided.hooks.has(node) || isHookCall(node),
      ) &&
      !(
        file.isTypeScript &&
        guards.some((guard) => narrowsProperty(guard, later) && narrowsOneOf(guard, later, this.context))
      ) &&
      (file.commentsIn(test).length === 0 || guards[0]?.at === test)
    );
  }

  private get wording(): Wording {
    const { printer, decided } = this.tools;
    return {
      print: (code) => printer.print(code),
      nameOf: (test) => {
        const constant = decided.shared.get(test.node);
        return constant && printer.nameOf(constant);
      },
    };
  }

  private get asBoolean(): Wording {
    return {
      ...this.wording,
      needsCoercion: (test) =>
        !isBoolean(test, this.context) && !(this.wording.nameOf(test) && isOnlyTested(test)),
    };
  }
}

/** The later reads of the variables that guards test. */
function laterReadsOf(test: NodePath, guards: Guard[]): Access[] {
  const variables = guards
    .flatMap(expressionsOf)
    .flatMap(readsIn)
    .flatMap(({ binding }) => binding ?? []);
  return variables
    .flatMap(referencesTo)
    .filter((use) => use.isIdentifier() && startOf(use) >= endOf(test))
    .map((use) => accessFrom(use));
}

const usesFlag = (one: Declaration): boolean => one.kind === "hook" && one.protection.testedDeps === "flag";
