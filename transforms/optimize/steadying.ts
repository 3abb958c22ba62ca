// The edits that keep deps or props from being new: stable handlers, and lazy calls on derived locals.
import type { NodePath } from "@babel/traverse";
import { asAccess } from "../analysis/deps/reads";
import { definitionOf } from "../analysis/deps/variables";
import type { Component } from "../analysis/react/components";
import { Refusal } from "../plan/refusal";
import { isFunctionLiteral } from "../syntax/nodes";
import { contains } from "../syntax/range";
import { defersCode, upTo } from "../syntax/tree";
import { type Dependency, isSteady, type Reached, readDeps } from "./deps/read-deps";
import { after, type Deciding, type Edit, type Rewrite } from "./rewrite";
import { deriving, valueOfLocal } from "./rewrites/derived-local";
import { namedHandler } from "./rewrites/named-handler";
import { stableHandler } from "./rewrites/stable-handler";

function trying(rewrite: Rewrite, code: NodePath, context: Deciding): Edit[] | undefined {
  const isMade = context.steady.has(code.node) || rewrite.decide(code, context) instanceof Refusal;
  return isMade ? undefined : [{ rewrite, code, steadies: code.node }];
}

/** For the value of a prop. */
export function steadyProp(value: NodePath, context: Deciding): Edit[] | undefined {
  return isFunctionLiteral(value.node) ? trying(stableHandler, value, context) : steadyRead(value, context);
}

function steadyRead(read: NodePath, context: Deciding): Edit[] | undefined {
  const access = asAccess(read);
  const definition = access?.binding && access.properties.length === 0 && definitionOf(access.binding);
  const local = valueOfLocal(read);
  return (
    (definition && isFunctionLiteral(definition.node)
      ? trying(stableHandler, definition, context)
      : undefined) ??
    (local && deriving(local, context)) ??
    (access && trying(namedHandler, read, context))
  );
}

/** For an element, whose deps should hold nothing that is rebuilt, and nothing that `isRestless`. */
export function steadyDeps(
  element: NodePath,
  component: Component,
  isRestless: (dependency: Dependency, context: Deciding) => boolean,
  context: Deciding,
): Edit[] {
  const troublesAfter = (remedies: Edit[][]): { all: Reached[]; count: number } => {
    const now = after(remedies.flat(), context);
    const { reads, misfits } = readDeps(element, component, now);
    const restless = reads.filter((read) => !isSteady(read.code, now) && isRestless(read, now));
    return {
      all: [...misfits, ...restless],
      count: misfits.length + new Set(restless.map(({ text }) => text)).size,
    };
  };
  let remedies: Edit[][] = [];
  const tried = new Set<NodePath>();
  for (let trouble; (trouble = troublesAfter(remedies).all.find(({ code }) => !tried.has(code)));) {
    const remedy = remedyFor(trouble, element, after(remedies.flat(), context));
    if (remedy) remedies.push(remedy);
    else tried.add(trouble.code);
  }
  // A handler stays as it is if what it reads has to be listed anyway.
  const { count } = troublesAfter(remedies);
  for (const remedy of remedies) {
    const others = remedies.filter((one) => one !== remedy);
    if (troublesAfter(others).count <= count) remedies = others;
  }
  return remedies.flat();
}

/** The outermost place on the way to a read that can be given one identity. */
function remedyFor({ via, code }: Reached, element: NodePath, context: Deciding): Edit[] | undefined {
  const way = [...via, code];
  const first = way[0] as NodePath;
  const literal = [...upTo(first, element)].findLast(({ node }) => defersCode(node));
  const lifted = literal && contains(element, literal) ? trying(namedHandler, literal, context) : undefined;
  return way.reduce((edits, read) => edits ?? steadyRead(read, context), lifted);
}
