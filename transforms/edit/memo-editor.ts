import type { NodePath } from "@babel/traverse";
import type { Component } from "../analysis/react/components";
import { findMemoObjects, hasExplicitKeys, type MemoObject } from "../analysis/react/inline-memo";
import type { Context } from "../plan/plan";
import { groupBy, unique } from "../syntax/collections";
import { typeArgumentsOf } from "../syntax/nodes";
import { byPosition, endOf, type Located, startOf } from "../syntax/range";
import { mentions } from "../syntax/references";
import { BodyEditor, firstStepOf, topLevelStepOf } from "./body-editor";
import { ImportEditor } from "./import-editor";
import { printHookDeclaration, rewriteKeyList } from "./key-list";
import { NamePool } from "./names";
import { styleOf } from "./style";

/** The memo object of one component, as new calls see it. */
export interface ComponentMemo {
  name: string;
  keys: NamePool;
  /** Records that a call with this key will stand at `place`. */
  use(key: string, place: Located): void;
}

/** On the published library these reach `Object.prototype` instead of a memo function. */
export const isPrototypeKey = (key: string): boolean => key in Object.prototype;

/** Gives components a memo object, by reusing or adding the hook, its import and its key list. */
export class MemoEditor {
  readonly imports: ImportEditor;
  readonly bodies: BodyEditor;
  readonly existing: MemoObject[];
  private readonly existingByComponent: Map<Component | undefined, MemoObject[]>;
  private readonly finishers: (() => void)[] = [];

  constructor(private readonly context: Context) {
    this.imports = new ImportEditor(context);
    this.bodies = new BodyEditor(context);
    this.existing = findMemoObjects(context);
    this.existingByComponent = groupBy(this.existing, ({ component }) => component);
  }

  /** A memo object that is visible at all of `places`. A `name` forces a new one of that name. */
  memoFor(component: Component, places: NodePath[], name?: string, hasComputedKey = false): ComponentMemo {
    const existing = this.existingByComponent.get(component) ?? [];
    const taken = new Set(existing.flatMap((memo) => [...memo.keys, ...(memo.listedKeys ?? [])]));
    const reused = name ? undefined : existing.find((memo) => canServe(memo, component, places));
    const uses = (reused?.calls ?? []).flatMap(({ key, path }) =>
      key === undefined ? [] : [{ key, place: path as Located }],
    );
    const variable = name ?? reused?.binding?.identifier.name ?? freeMemoName(component, this.imports);

    this.finishers.push(() => {
      const keys = unique(uses.sort((a, b) => byPosition(a.place, b.place)).map(({ key }) => key));
      if (reused) this.extendKeyList(reused, keys);
      else this.addHook(component, variable, hasComputedKey ? [] : keys);
    });
    return {
      name: variable,
      keys: new NamePool((key) => taken.has(key) || isPrototypeKey(key)),
      use: (key, place) => void uses.push({ key, place }),
    };
  }

  finish(): void {
    for (const finish of this.finishers) finish();
    this.bodies.finish();
    this.imports.finish();
  }

  private get wantsKeys(): boolean {
    const { options, project, file } = this.context;
    return options.explicitKeys || (file.isTypeScript && project.needsExplicitKeys(file.path));
  }

  private addHook(component: Component, variable: string, keys: string[]): void {
    const { file } = this.context;
    const anchor = firstStepOf(component);
    const hook = this.imports.inlineMemoHook(anchor);
    const indentWidth = file.indentAt(startOf(component.path)).length + styleOf(file).indent.length;
    const code = printHookDeclaration(file, variable, hook, this.wantsKeys ? keys : [], indentWidth);
    this.bodies.addAbove(anchor, { code }, "first");
  }

  private extendKeyList(memo: MemoObject, keys: string[]): void {
    const { file, plan } = this.context;
    if (!hasExplicitKeys(memo) && (!this.wantsKeys || memo.unknownUses.length > 0)) return;
    plan.edit(
      rewriteKeyList(file, memo.hookCall.node, unique([...keys, ...memo.keys, ...(memo.listedKeys ?? [])])),
    );
  }
}

function canServe(memo: MemoObject, component: Component, places: NodePath[]): boolean {
  const { binding, hookCall, listedKeys = [], escapes, unknownUses } = memo;
  if (!binding || !memo.listedKeys || binding.scope.path.node !== component.path.node) return false;
  // Whoever receives the object may use any key that is not ruled out by a list.
  if (listedKeys.length === 0 && (typeArgumentsOf(hookCall.node) ? unknownUses : escapes).length > 0) {
    return false;
  }
  const declared = endOf(topLevelStepOf(hookCall, component));
  return places.every(
    (place) => startOf(place) >= declared && place.scope.getBinding(binding.identifier.name) === binding,
  );
}

function freeMemoName({ path }: Component, imports: ImportEditor): string {
  const isTaken = (name: string): boolean =>
    mentions(path, name) || path.scope.getBinding(name) !== undefined || imports.adds(name);
  return new NamePool(isTaken).take("memo", "inlineMemo");
}
