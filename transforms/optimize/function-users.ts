// What `memo` gives is an object in a constant. These find the code that counts on having a function instead.
import { basename, parse } from "node:path";
import type { Binding, NodePath } from "@babel/traverse";
import { isInvokedOnTheSpot, isList } from "../analysis/control-flow/repetition";
import { modulesAbove, usesOfExport } from "../analysis/modules/importers";
import { unreadableUserOf } from "../analysis/proof/unreadable";
import type { Caller } from "../analysis/values/callers";
import { signatureOf } from "../analysis/values/signatures";
import { callersOf } from "../analysis/values/suppliers";
import { holderAt, traceForward, type Use } from "../analysis/values/uses";
import type { Surroundings } from "../plan/plan";
import { isOfKind } from "../syntax/collections";
import { isInType, lastNameOf, propertyNameOf } from "../syntax/nodes";
import { startOf } from "../syntax/range";
import { referencesTo } from "../syntax/references";
import { fileOf, placeOf } from "../syntax/source-file";
import { lookAtTypeOf } from "./element-type";

/** `wrapped` is the function, or the `forwardRef` call around it. */
export function whyUsersNeedFunction(
  code: NodePath,
  wrapped: NodePath,
  variable: Binding | undefined,
  context: Surroundings,
): string | undefined {
  const { file, project } = context;
  const unreadable = unreadableUserOf(wrapped, project);
  if (unreadable) return `${basename(unreadable)} imports it and cannot be read.`;
  const uses: Use[] = [];
  const end = traceForward(
    [holderAt(wrapped)],
    { project, entersPackages: false, leavesOutTags: true },
    (use) => {
      if (use.part.length === 0) uses.push(use);
      return use.part.length === 0 && takesAnyComponent(use) ? undefined : [];
    },
  );
  if (end === "given-up") return "It goes to more places than can be searched.";
  const other = uses.find((use) => !takesAnyComponent(use));
  if (other) return `It is used ${placeOf(other.at, file)} in a way that may need a function.`;

  const imported = uses.flatMap((use) =>
    use.kind === "export" && use.within.length === 0
      ? usesOfExport(fileOf(use.at).path, use.name, { project })
      : [],
  );
  const mentions = [
    ...referencesTo(variable),
    ...imported.flatMap(({ at, within }) => (within.length > 0 ? [] : at)),
  ];
  if (
    file.isTypeScript &&
    project.isolatesDeclarations(file.path) &&
    uses.some(({ kind }) => kind === "export")
  ) {
    return "With `isolatedDeclarations`, the constant would need a type of its own.";
  }
  const typed = mentions.find(mayBeTypedAsFunction);
  if (typed) return `Its use ${placeOf(typed, file)} may need the type of a function.`;
  const early = code.isFunctionDeclaration() ? usedBeforeItRuns(code, mentions, context) : undefined;
  if (early) return `It is hoisted, and code ${placeOf(early, file)} uses it before a constant would exist.`;
  return whyTestsNeedFunction(variable, context) ?? whyParentMayLookAtType(uses, context);
}

function takesAnyComponent(use: Use): boolean {
  if (use.kind === "field") return use.within.length > 0 || !/^(?:name|length|prototype)$/.test(use.name);
  if (use.kind === "argument") return use.within.length > 0 && signatureOf(use.call) !== undefined;
  return isOfKind(use, "tag", "export", "write");
}

/** TypeScript is asked only about the file that changes, so elsewhere a use must be of a kind that fits both. */
function mayBeTypedAsFunction(mention: NodePath): boolean {
  const { parent, parentPath, key } = mention;
  if (!fileOf(mention).isTypeScript || mention.isJSX() || key === "object") return false;
  if (parent.type === "ExportSpecifier" || parent.type === "ExportDefaultDeclaration") return false;
  // `Object.assign(Menu, { Item })`, and a story's `component: Button`
  if (mention.find((step) => signatureOf(step)?.name === "Object.assign")) return false;
  if (!isInType(mention)) return parent.type !== "ObjectProperty" || propertyNameOf(parent) !== "component";
  const generic = parentPath?.parentPath?.parent;
  return generic?.type !== "TSTypeReference" || lastNameOf(generic.typeName) === "ReturnType";
}

/** Code that runs while a module loads: above the declaration, or in a module that this one imports in a cycle. */
function usedBeforeItRuns(
  declaration: NodePath,
  mentions: NodePath[],
  { file, project }: Surroundings,
): NodePath | undefined {
  const reached = new Set(mentions.filter((at) => !isInType(at) && at.parent.type !== "ExportSpecifier"));
  for (const at of reached) {
    const { path } = fileOf(at);
    const around = at.findParent((step) => step.isFunction() && !isList(step) && !isInvokedOnTheSpot(step));
    if (around) {
      // An element is not rendered where it is written, but a root may be started right there.
      const runs = (caller: Caller): boolean => !caller.at.isJSX() || fileOf(caller.at).path === file.path;
      for (const caller of callersOf(around, project, "module").filter(runs)) reached.add(caller.at);
    } else if (
      path === file.path ? startOf(at) < startOf(declaration) : modulesAbove(path, project).has(file.path)
    ) {
      return at;
    }
  }
  return undefined;
}

const MOCKS = /\b(?:jest|vi)\s*\.\s*(?:mock|doMock|mocked|spyOn|requireMock|importMock)\b|\bsinon\b/;

/** A test may give the function an implementation, or spy on it, without an import that could be followed. */
function whyTestsNeedFunction(
  variable: Binding | undefined,
  { file, project }: Surroundings,
): string | undefined {
  const { name, dir } = parse(file.path);
  const names = [variable?.identifier.name, `/${name === "index" ? basename(dir) : name}`];
  const mentions = (text: string, word: string): boolean =>
    new RegExp(`${word.startsWith("/") ? "" : "\\b"}${word.replace(/\W/g, "\\$&")}\\b`).test(text);
  const test = project.modulesMatching(file.path, MOCKS).find((path) => {
    const text = project.readModule(path)?.text ?? "";
    const mocking = text.split("\n").filter((line) => MOCKS.test(line) || /\.mock[A-Z]/.test(line));
    return names.some((word) => word && mocking.some((line) => mentions(line, word)));
  });
  return test && `${basename(test)} may mock it, which takes a function.`;
}

/** A parent may pick its children by `child.type.name`, or by whether that type is a function. */
function whyParentMayLookAtType(uses: Use[], { file, project }: Surroundings): string | undefined {
  for (const use of uses) {
    const look = use.kind === "tag" ? lookAtTypeOf(use.element.parentPath, project) : undefined;
    if (look) {
      return `Its element goes to code ${placeOf(look, file)} that may look at the function behind it.`;
    }
  }
  return undefined;
}
