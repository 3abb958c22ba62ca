import type { Binding, NodePath } from "@babel/traverse";
import * as t from "@babel/types";
import type { Project } from "../../plan/project";
import { cached } from "../../syntax/cache";
import { remembering } from "../../syntax/collections";
import { isDomElement, lastNameOf } from "../../syntax/nodes";
import { fileOf, type SourceFile } from "../../syntax/source-file";
import { isCast, outcomesOf, walk } from "../../syntax/tree";
import { asAccess } from "../deps/reads";
import { initializerOf } from "../deps/variables";
import { exportPathOf, isKnownTo, libraryAt } from "../libraries/lookup";
import { variableOf } from "../modules/definitions";
import { type Origin, reactExportAt } from "../modules/imports";
import { type Definition, isDefinition, Resolver, type Target } from "../modules/resolver";
import { tagRootOf } from "../react/elements";
import { callChainOf, lazyImportIn, mayAddNewProps, mayHoldComparator } from "./wrapper-calls";

/** What stands behind a tag. */
export interface Child {
  /** "host" is a DOM or native element, which does nothing with a handler but call it. */
  kind: "memoized" | "provider" | "plain" | "host" | "unknown";
  /** The function or class that renders, if it was found. */
  code?: Definition;
  /** A wrapper that the table does not know stands around that code, and may render more. */
  hasOtherWrapper?: boolean;
  /** It decides for itself whether its props are equal. */
  hasComparator?: boolean;
  /** It renders again when an observable that it has read changes. */
  isObserver?: boolean;
  /** The `styled` calls around it, whose functions run with each render. */
  styles?: Definition[];
  /** Props that a wrapper uses up on the way. */
  keptProps?: RegExp;
  /** It is installed, and is known to use a handler only by calling it. */
  callsHandlers?: boolean;
  /** The export of a package that renders in the end. */
  origin?: Origin;
}

export interface Reach {
  project: Project;
  /** Installed packages are slow to read, so only the flags that depend on the answer ask for that. */
  entersPackages: boolean;
}

const UNKNOWN: Child = { kind: "unknown" };

export const followChild = (
  element: NodePath<t.JSXOpeningElement>,
  { project, entersPackages }: Reach,
): Child => childrenBehind(element)(project)(entersPackages);

const childrenBehind = cached((element: NodePath<t.JSXOpeningElement>) =>
  remembering((project: Project) =>
    remembering((entersPackages: boolean) => findChild(element, { project, entersPackages })),
  ),
);

function findChild(element: NodePath<t.JSXOpeningElement>, reach: Reach): Child {
  if (isDomElement(element.node)) return { kind: "host" };
  const binding = element.scope.getBinding(tagRootOf(element.node) ?? "");
  if (binding?.scope.path.isProgram()) return new ChildSearch(reach).at(fileOf(element), element.node.name);
  const choices = binding && t.isJSXIdentifier(element.node.name) ? choicesFor(binding, reach) : [];
  // Of `const Tag = dense ? Row : Card`, the one that is most likely to skip a render.
  const wariest =
    choices.find(({ hasComparator }) => hasComparator) ?? choices.find(({ kind }) => kind === "memoized");
  if (choices.length === 1) return choices[0] as Child;
  return wariest ? { ...wariest, kind: "unknown" } : UNKNOWN;
}

function choicesFor(variable: Binding, reach: Reach): Child[] {
  const initializer = initializerOf(variable);
  return (initializer ? outcomesOf(initializer) : []).map((choice) =>
    asAccess(choice)?.binding?.scope.path.isProgram()
      ? new ChildSearch(reach).at(fileOf(choice), choice.node)
      : UNKNOWN,
  );
}

class ChildSearch {
  private readonly resolver: Resolver;
  private readonly visited = new Set<t.Node>();

  constructor({ project, entersPackages }: Reach) {
    this.resolver = new Resolver(project, entersPackages);
  }

  at(file: SourceFile, node: t.Node | undefined): Child {
    return t.isStringLiteral(node) ? { kind: "host" } : this.of(node && this.resolver.follow(file, node));
  }

  private of(target: Target): Child {
    if (!isDefinition(target)) return target ? ofPackage(target) : UNKNOWN;
    const { file, node, variable } = target;
    if (this.visited.has(node)) return UNKNOWN;
    this.visited.add(node);
    if (variable && variable.kind !== "const" && variableOf(target)?.constant === false) return UNKNOWN;
    if (isCast(node) && "expression" in node) return this.at(file, node.expression as t.Node);
    // `const Row = require("./Row")`
    if (t.isProgram(node)) return this.of(this.resolver.property(target, "default"));
    if (t.isFunction(node)) return { kind: "plain", code: target };
    if (t.isClass(node)) return this.ofClass(node, target);
    return t.isCallExpression(node) || t.isTaggedTemplateExpression(node) ? this.ofCall(node, file) : UNKNOWN;
  }

  private ofClass(node: t.Class, code: Definition): Child {
    const base = this.at(code.file, node.superClass ?? undefined);
    const decides = node.body.body.some(
      (member) => "key" in member && lastNameOf(member.key) === "shouldComponentUpdate",
    );
    const own: Child = decides ? { kind: "memoized", hasComparator: true, code } : { ...base, code };
    return (node.decorators ?? []).reduce((child, { expression }) => {
      const origin = this.originAt(code.file, expression);
      return isKnownTo("memoizes", origin) ? memoized(child, origin) : child;
    }, own);
  }

  private ofCall(call: t.CallExpression | t.TaggedTemplateExpression, file: SourceFile): Child {
    const { root, innermost, outermost } = callChainOf(call);
    const origin = this.originAt(file, root);
    const [wrapped, comparator] = outermost;
    if (t.matchesPattern(root, "Object.assign")) return this.at(file, wrapped);
    if (reactExportAt(origin) === "createContext") return { kind: "provider" };

    const lazy = lazyImportIn(wrapped);
    if (lazy) return this.of(this.resolver.followImport(file, lazy.source, lazy.names));
    if (origin && isKnownTo("styles", origin)) {
      const styled: Child = /(?:^|\.)(?!styled$)\w+$/.test(exportPathOf(origin))
        ? { kind: "host" }
        : this.at(file, innermost[0]);
      const isInDoubt = styled.kind === "memoized" && mayAddNewProps(call);
      return {
        ...styled,
        kind: isInDoubt ? "unknown" : styled.kind,
        styles: [...(styled.styles ?? []), { file, node: call }],
        keptProps: libraryAt(origin.source)?.keepsProps,
      };
    }

    const inner = this.at(file, wrapped);
    if (isKnownTo("memoizes", origin)) {
      const isOwn = reactExportAt(origin) === "memo" && this.isOwnComparator(file, comparator);
      const hasComparator = inner.hasComparator || isOwn || innermost.slice(3).some(mayHoldComparator);
      return { ...memoized(inner, origin), hasComparator };
    }
    // MobX's `inject` hands observables on, which only an observer hears from.
    if (isKnownTo("needsEveryRender", origin) && !inner.isObserver) return { ...inner, origin };
    return isKnownTo("passesProps", origin)
      ? inner
      : this.ofOtherWrapper(this.resolver.follow(file, root), inner);
  }

  /** Whatever a wrapper does, the component inside it may still be reached by the same props. */
  private ofOtherWrapper(wrapper: Target, inner: Child): Child {
    const child: Child = { ...inner, kind: "unknown", hasOtherWrapper: true };
    if (!isDefinition(wrapper) || !t.isFunction(wrapper.node)) return child;
    const [parameter] = wrapper.node.params;
    walk(wrapper.node, (node) => {
      if (!t.isCallExpression(node) || reactExportAt(this.originAt(wrapper.file, node.callee)) !== "memo") {
        return;
      }
      const [wrapped, comparator] = node.arguments;
      child.hasComparator ||= this.isOwnComparator(wrapper.file, comparator);
      if (t.isIdentifier(parameter) && t.isIdentifier(wrapped, { name: parameter.name })) {
        child.kind = "memoized";
      }
    });
    return child;
  }

  private isOwnComparator(file: SourceFile, comparator: t.Node | undefined): boolean {
    return comparator !== undefined && !isKnownTo("comparesAllProps", this.originAt(file, comparator));
  }

  private originAt(file: SourceFile, node: t.Node): Origin | undefined {
    const target = this.resolver.follow(file, node);
    if (!isDefinition(target)) return target;
    // `const typedMemo = memo as <T>(component: T) => T`
    return isCast(target.node) && "expression" in target.node
      ? this.originAt(target.file, target.node.expression as t.Node)
      : undefined;
  }
}

function memoized(inner: Child, wrapper: Origin | undefined): Child {
  const isObserver = inner.isObserver || (wrapper && libraryAt(wrapper.source)?.isObserved);
  return { ...inner, kind: "memoized", isObserver, keptProps: undefined };
}

function ofPackage(origin: Origin): Child {
  if (reactExportAt(origin) === "createContext.Provider") return { kind: "provider" };
  if (reactExportAt(origin) === "Component") return { kind: "plain" };
  const callsHandlers = isKnownTo("hostComponents", origin);
  const kind = isKnownTo("memoizedComponents", origin) ? "memoized" : callsHandlers ? "host" : "unknown";
  return { kind, callsHandlers, origin };
}
