import type { Binding, NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import type { Project } from "../../plan/project";
import {
  argumentsOf,
  type Call,
  isCall,
  isMember,
  isStyleName,
  looksLikeInlineCall,
  propertyNameOf,
} from "../../syntax/nodes";
import { childOf, childrenOf, defersCode, resultsOf, upTo, withoutCasts } from "../../syntax/tree";
import { isList } from "../control-flow/repetition";
import { isKnownTo } from "../libraries/lookup";
import { followBinding, pathOf, variableOf } from "../modules/definitions";
import { type Origin, originOf, originOfBinding, reactCallName } from "../modules/imports";
import { isDefinition } from "../modules/resolver";
import { ANY_ITEM, isFixedLiteral, valuesGivenAs, valuesOf } from "../deps/bound-values";
import { asAccess } from "../deps/reads";
import { initializerOf, isFreshObject } from "../deps/variables";
import { mutationsAffecting } from "./mutation";
import { givesPrimitive } from "./pure-calls";
import { functionBehind } from "../modules/function-behind";

/** From the most trusted to the least. */
const KINDS = [
  /** Built once, and never changed. */
  "constant",
  /** A primitive, a function or a literal: no getters, and nothing seen to change it. */
  "plain",
  /** Props, state, and what packages hand out. React expects these to be replaced, not changed. */
  "react-data",
  "unknown",
  /** Made with `new`, or with getters or methods of its own. */
  "instance",
  /** Seen or known to change in place. */
  "live",
] as const;

export interface Nature {
  kind: (typeof KINDS)[number];
  /** The package that it comes from, and the way from there. */
  origin?: Origin;
}

export const isAtMost = ({ kind }: Nature, limit: Nature["kind"]): boolean =>
  KINDS.indexOf(kind) <= KINDS.indexOf(limit);

function leastTrusted(natures: Nature[]): Nature {
  const [first = { kind: "react-data" }, ...rest] = natures;
  return rest.reduce((least, next) => (isAtMost(next, least.kind) ? least : next), first);
}

/** What kind of object `expression.a.b` is, by where it comes from. */
export function natureOf(expression: NodePath, project: Project, below: string[] = []): Nature {
  return new NatureSearch(project).of(expression, below);
}

const MAX_STEPS = 150;
const COPIES_ITEMS = /^(?:filter|slice|concat|sort|toSorted|reverse|toReversed)$/;
const PICKS_ITEM = /^(?:find|findLast|at)$/;

/** One search. It gives up after a number of steps, which also ends cycles. */
class NatureSearch {
  private steps = 0;

  constructor(private readonly project: Project) {}

  of(expression: NodePath, below: string[]): Nature {
    const nature = this.ofExpression(expression, below);
    // A ref is where things are kept that React is not to know about.
    return below.includes("current") ? leastTrusted([nature, { kind: "instance" }]) : nature;
  }

  private ofExpression(expression: NodePath, below: string[]): Nature {
    const path = withoutCasts(expression);
    const { node } = path;
    const child = (key: string, properties = below): Nature => this.of(childOf(path, key), properties);
    if (++this.steps > MAX_STEPS) return { kind: "unknown" };
    if (isMember(node)) {
      return child("object", [propertyNameOf(node) ?? ANY_ITEM, ...below]);
    }
    if (isCall(node)) return this.ofCall(path as NodePath<Call>, below);
    switch (node.type) {
      case "Identifier": {
        const binding = path.scope.getBinding(node.name);
        return binding
          ? this.ofVariable(binding, below)
          : { kind: node.name === "undefined" ? "plain" : "unknown" };
      }
      case "ConditionalExpression":
        return leastTrusted([child("consequent"), child("alternate")]);
      case "LogicalExpression":
        return node.operator === "&&" ? child("right") : leastTrusted([child("left"), child("right")]);
      case "ObjectExpression":
      case "ArrayExpression":
        return this.ofLiteral(path, below);
      case "NewExpression":
        // A set that starts with its items is a literal in all but syntax.
        return isBuiltInCollection(path) && node.arguments.length > 0 && below.length === 0
          ? { kind: "plain" }
          : ofConstructed(childOf(path, "callee"));
      default:
        return {
          kind: /Literal$|Function|^Class|^JSX|^(?:Binary|Unary)Expression$/.test(node.type)
            ? "plain"
            : "unknown",
        };
    }
  }

  private ofVariable(binding: Binding, below: string[]): Nature {
    const declared = this.ofDeclaration(binding, below);
    const mutations = mutationsAffecting(binding, below).filter(
      ({ certain, at }) => certain && !isPartOfBuilding(at, binding),
    );
    if (mutations.length === 0 || declared.kind === "live") return declared;
    // `router.push("/")` changes no array, so a method counts only on an object that is made in the project.
    const isOwn = declared.kind !== "react-data" && declared.kind !== "unknown";
    const changesInside = mutations.some(({ at, properties }) =>
      at.key === "callee"
        ? isOwn && properties.length >= below.length
        : properties.length > below.length || (properties.length === below.length && !isNamedField(at.node)),
    );
    const kind = changesInside ? "live" : declared.kind === "instance" ? "instance" : "unknown";
    return { kind };
  }

  private ofDeclaration(binding: Binding, below: string[]): Nature {
    if (binding.kind === "module") return this.ofImport(binding, below);
    if (isFixedLiteral(binding, below)) return { kind: "constant" };
    const natures = valuesOf(binding).map((value): Nature => {
      const properties = [...value.properties, ...below];
      if (value.isRest && below.length === 0) return { kind: "plain" };
      if (value.from === "props") {
        return this.ofProp(binding, properties);
      }
      return value.from === "unknown" ? { kind: "unknown" } : this.of(value.from, properties);
    });
    const nature = leastTrusted(natures);
    return binding.constant || nature.kind !== "constant" ? nature : { kind: "plain" };
  }

  /** Callers elsewhere are not known, but one in this file may show that the prop is no plain data. */
  private ofProp(variable: Binding, [prop, ...below]: string[]): Nature {
    if (prop === undefined) return { kind: "plain" };
    const given = valuesGivenAs(prop, variable).map((value) => this.of(value, below));
    return leastTrusted([
      { kind: isStyleName(prop) ? "plain" : "react-data" },
      ...given.filter((nature) => !isAtMost(nature, "unknown")),
    ]);
  }

  private ofImport(binding: Binding, below: string[]): Nature {
    const isNamespace = originOfBinding(binding)?.names.length === 0;
    const rest = isNamespace ? below.slice(1) : below;
    const target = followBinding(binding, this.project, below[0]);
    if (!target) return { kind: "unknown" };
    if (!isDefinition(target)) return ofPackage({ ...target, names: [...target.names, ...rest] });
    if (target.node.type === "TSEnumDeclaration" || target.node.type === "Program") {
      return { kind: "constant" };
    }
    const variable = variableOf(target);
    return variable ? this.ofVariable(variable, rest) : this.of(pathOf(target), rest);
  }

  private ofLiteral(literal: NodePath, [name, ...rest]: string[]): Nature {
    const entries = childrenOf(literal, literal.isArrayExpression() ? "elements" : "properties").filter(
      ({ node }) => node,
    );
    if (entries.some(({ node }) => node.type === "ObjectMethod" && node.kind !== "method")) {
      return { kind: "instance" };
    }
    if (name === undefined) {
      return { kind: entries.some((entry) => entry.isObjectMethod()) ? "instance" : "plain" };
    }
    return leastTrusted(
      entries.flatMap((entry): Nature[] => {
        if (entry.isSpreadElement()) return [this.of(childOf(entry, "argument"), [name, ...rest])];
        if (!entry.isObjectProperty() && !entry.isObjectMethod()) return [this.of(entry, rest)];
        if (name !== ANY_ITEM && (propertyNameOf(entry.node) ?? name) !== name) return [];
        return [entry.isObjectMethod() ? { kind: "plain" } : this.of(childOf(entry, "value"), rest)];
      }),
    );
  }

  private ofCall(call: NodePath<Call>, below: string[]): Nature {
    const callee = childOf(call, "callee");
    const [first] = argumentsOf(call);
    const hook = reactCallName(call);
    if (hook !== undefined) return this.ofReactCall(hook, first, below);
    if (first && looksLikeInlineCall(call.node)) return this.of(first, below);
    if (givesPrimitive(call)) return { kind: "plain" };

    const method = isMember(callee.node) ? (propertyNameOf(callee.node) ?? "") : "";
    if (/^(?:map|flatMap)$/.test(method) && first) {
      return below.length === 0 ? { kind: "plain" } : this.ofResult(first, below.slice(1));
    }
    if (COPIES_ITEMS.test(method)) {
      return below.length === 0 ? { kind: "plain" } : this.of(childOf(callee, "object"), below);
    }
    if (PICKS_ITEM.test(method)) return this.of(childOf(callee, "object"), [ANY_ITEM, ...below]);
    if (method === "freeze" && first) return this.of(first, below);
    return this.ofResult(callee, below);
  }

  private ofReactCall(hook: string, first: NodePath | undefined, below: string[]): Nature {
    if (hook === "useMemo" && first) return this.ofResult(first, below);
    if (hook === "useDeferredValue" && first) return this.of(first, below);
    if (hook === "useRef") return { kind: "plain" };
    if (hook === "createContext") return first ? this.of(first, below) : { kind: "unknown" };
    if (hook === "useContext" || hook === "use" || hook === "useSyncExternalStore") {
      return leastTrusted([{ kind: "unknown" }, ...(first ? [this.of(first, below)] : [])]);
    }
    if (hook === "useCallback" || below[0] === "1") return { kind: "plain" };
    if (hook !== "useState" || !first || first.isNullLiteral() || first.isIdentifier({ name: "undefined" })) {
      return { kind: "react-data" };
    }
    if ((first.isFunction() ? resultsOf(first) : [first]).every(isBuiltInCollection)) {
      return { kind: below.length > 1 ? "react-data" : "plain" };
    }
    // State is taken to stay the kind of thing that it starts as.
    const initial = first.isFunction()
      ? this.ofResult(first, below.slice(1))
      : this.of(first, below.slice(1));
    return initial.kind === "constant"
      ? { kind: "plain" }
      : initial.kind === "unknown"
        ? { kind: "react-data" }
        : initial;
  }

  /** The nature of what a function returns. What a package's function returns is known by the same way to it. */
  private ofResult(callee: NodePath, below: string[]): Nature {
    const body = functionBehind(callee, this.project);
    if (body) return leastTrusted(resultsOf(body).map((result) => this.of(result, below)));
    const { kind, origin } = this.of(callee, []);
    if (origin) return ofPackage({ ...origin, names: [...origin.names, ...below] });
    return { kind: kind === "live" || kind === "instance" ? kind : "unknown" };
  }
}

function ofConstructed(constructor: NodePath): Nature {
  const origin = originOf(constructor);
  if (isKnownTo("changesInPlace", origin)) return { kind: "live", origin };
  return { kind: asAccess(constructor)?.name === "Intl" ? "constant" : "instance" };
}

/** `new Set()` in state is replaced like any other state, unless it is seen to be changed. */
const isBuiltInCollection = ({ node, scope }: NodePath): boolean =>
  node.type === "NewExpression" &&
  node.callee.type === "Identifier" &&
  /^(?:Set|Map)$/.test(node.callee.name) &&
  !scope.getBinding(node.callee.name);

/** `const list = []; list.push(a)`, and `Row.displayName = …` at the top of a module. */
function isPartOfBuilding(change: NodePath, binding: Binding): boolean {
  const initializer = initializerOf(binding);
  const isOwn = binding.scope.path.isProgram() || (initializer !== undefined && isFreshObject(initializer));
  return (
    isOwn && [...upTo(change, binding.scope.path)].every((step) => !defersCode(step.node) || isList(step))
  );
}

const isNamedField = (node: t.Node): boolean => isMember(node) && !node.computed;

const ASSET = /\.(?:css|s[ac]ss|less|styl|json|svg|png|jpe?g)(?:\?.*)?$/;

function ofPackage(origin: Origin): Nature {
  if (ASSET.test(origin.source) || isKnownTo("givesConstants", origin)) return { kind: "constant", origin };
  if (isKnownTo("changesInPlace", origin)) return { kind: "live", origin };
  if (isKnownTo("givesPlainData", origin)) return { kind: "plain", origin };
  return origin.source.startsWith(".") ? { kind: "unknown" } : { kind: "react-data", origin };
}
