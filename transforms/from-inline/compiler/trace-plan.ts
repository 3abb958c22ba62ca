/** Traces a component as it will read once its hooks and constants are written. */
import type { NodePath } from "@babel/traverse";
import type { Node } from "@babel/types";
import type { Read } from "../../analysis/deps/reads";
import type { Component } from "../../analysis/react/components";
import { groupBy } from "../../syntax/collections";
import { childOf, upTo } from "../../syntax/tree";
import {
  codeOf,
  type Constant,
  type Declaration,
  type Holder,
  type Hook,
  isDeclaration,
  type Progress,
} from "../model/declarations";
import { type Rewrite, Tracer } from "./tracer";
import { type Traced, Value } from "./value-graph";

interface TracedHook {
  hook: Hook;
  at: number;
  /** Those of its deps that are made during the render. */
  inputs: Value[];
}

export class PlanTrace implements Rewrite {
  readonly tracer = new Tracer(this);
  readonly hooks: TracedHook[] = [];
  /** When each hook and constant is declared. */
  readonly times = new Map<Declaration, number>();
  private readonly constants = new Map<Constant, Traced>();
  private readonly moved = new Set<Node>();
  private readonly byAnchor: Map<Node, Declaration[]>;

  /** `declarations` are those that will be written, each after all that it needs. */
  constructor(
    component: Component,
    private readonly declarations: Declaration[],
    private readonly progress: Progress,
  ) {
    this.byAnchor = groupBy(
      declarations.filter((one) => one.kind === "constant" || !one.isInPlace),
      ({ anchor }) => anchor.node,
    );
    this.tracer.traceFunction(component.path, () => "frozen");
  }

  traceInstead(code: NodePath, tracer: Tracer): Traced | undefined {
    const { node } = code;
    const above = this.byAnchor.get(node) ?? [];
    this.byAnchor.delete(node);
    for (const declaration of above) this.declare(declaration);

    const hook = this.progress.hooks.get(node);
    if (hook && this.declarations.includes(hook)) {
      if (hook.isInPlace) this.declare(hook);
      return "frozen";
    }
    if (this.progress.unwrapped.has(node)) return tracer.trace(childOf(code, "arguments.0"));
    return this.moved.has(node) ? "fixed" : undefined;
  }

  readsLeftIn(code: NodePath): Read[] {
    return this.progress.readsLeftIn(code);
  }

  isClosedOver(use: NodePath): boolean {
    return [...upTo(use)].some(({ node }) => this.progress.hooks.has(node));
  }

  private declare(declaration: Declaration): void {
    if (declaration.kind === "hook") this.declareHook(declaration);
    else this.constants.set(declaration, this.traceConstant(declaration));
    this.times.set(declaration, this.tracer.graph.now());
  }

  private declareHook(hook: Hook): void {
    const { graph, variables, declaredAt, reads } = this.tracer;
    const inputs = hook.dependencies
      .map(({ root }) => this.valueIn(root))
      .filter((value) => value instanceof Value);
    const at = graph.now();
    this.hooks.push({ hook, at, inputs });
    reads.push(...this.readsLeftIn(hook.site.value).map((access) => ({ access, at })));
    for (const input of inputs) graph.freeze(input);
    const { variable } = hook.site;
    if (!variable) return;
    variables.set(variable, "frozen");
    declaredAt.set(variable, at);
  }

  private traceConstant({ source }: Constant): Traced {
    const { tracer } = this;
    if (source.kind === "declarator") {
      tracer.trace(source.declarator);
      this.moved.add(source.declarator.node);
      return "fixed";
    }
    const value = tracer.trace(codeOf(source));
    if (source.kind === "field") {
      tracer.variables.set(source.binding, tracer.graph.partOf(value, codeOf(source)));
      tracer.declaredAt.set(source.binding, tracer.graph.now());
    }
    return value;
  }

  private valueIn(holder: Holder): Traced {
    if (!isDeclaration(holder)) return this.tracer.use(holder);
    return holder.kind === "hook" ? "frozen" : (this.constants.get(holder) ?? "fixed");
  }
}
