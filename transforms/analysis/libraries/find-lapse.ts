// Finds the call with which a project ends a grant, as `queryClient.clear()` ends that of `useQuery`.
import type { NodePath } from "@babel/traverse";
import type { ObjectPattern } from "@babel/types";
import type { Project } from "../../plan/project";
import { cached } from "../../syntax/cache";
import { remembering } from "../../syntax/collections";
import { isCall, isCallee, isMember, lastNameOf } from "../../syntax/nodes";
import { endOf, startOf } from "../../syntax/range";
import { referencesTo } from "../../syntax/references";
import { fileOf, type SourceFile } from "../../syntax/source-file";
import { childOf, childrenOf, containsAny, withCasts, withoutCasts } from "../../syntax/tree";
import { type Origin, originOf } from "../modules/imports";
import { moduleAt } from "../modules/parsed-modules";
import { hasCall, type Value, valueAt } from "../values/paths";
import { type Source, traceBack } from "../values/sources";
import { callersOf, contextBehind, settersOf } from "../values/suppliers";
import { runsWith } from "../values/writes";
import { type Lapse, wordsIn } from "./grants/grant";
import { exportPathOf, isFrom, isKnownTo } from "./lookup";

/** The call, or a module that seems to hold one and cannot be read. */
export type LapseFound = { at: NodePath } | { unreadable: string };

export function findLapse(lapse: Lapse, from: SourceFile, project: Project): LapseFound | undefined {
  const { heardWith } = lapse;
  if (heardWith && (heardWith.test(from.text) || project.modulesMatching(from.path, heardWith).length > 0)) {
    return undefined;
  }
  // The file itself may have no package around it.
  return (
    lapseInFile(from, project)(lapse) ??
    lapseAmong(project.modulesMatching(from.path, textOf(lapse)), lapse, project)
  );
}

/** Most modules are ruled out by their text. */
const textOf = remembering(({ calls, of }: Lapse): RegExp => {
  const names = wordsIn(calls).join("|");
  return new RegExp(
    of === "its objects" ? `\\.(?:${names})\\b|[{,]\\s*(?:${names})\\s*[,:}]` : `\\b(?:${names})\\b`,
  );
});

const answers = new WeakMap<string[], LapseFound | undefined>();

function lapseAmong(paths: string[], lapse: Lapse, project: Project): LapseFound | undefined {
  const findIn = (path: string): LapseFound | undefined => {
    const file = moduleAt(path, project);
    return file ? lapseInFile(file, project)(lapse) : { unreadable: path };
  };
  if (!answers.has(paths)) {
    const path = paths.find((one) => !TEST_FILE.test(one) && findIn(one));
    answers.set(paths, path === undefined ? undefined : findIn(path));
  }
  return answers.get(paths);
}

const TEST_FILE = /\.(?:test|spec|stories)\.\w+$/;
const TEST_HOOK = /^(?:before|after)(?:Each|All)$/;

const lapseInFile = cached((file: SourceFile, project: Project) =>
  remembering((lapse: Lapse): LapseFound | undefined => {
    if (!textOf(lapse).test(file.text)) return undefined;
    const mention = mentionsOf(wordsIn(lapse.calls), file).find((one) => counts(one, lapse, project));
    return mention && { at: callOf(mention) ?? mention.at };
  }),
);

/** `client.clear`, the `clear` of `const { clear } = client`, or a call of an imported `clear`. */
interface Mention {
  at: NodePath;
  receiver: NodePath;
}

function mentionsOf(names: string[], file: SourceFile): Mention[] {
  const isNamed = (name: string | undefined): boolean => names.includes(name ?? "");
  const members = file
    .findAll(["MemberExpression", "OptionalMemberExpression"], (node) => isNamed(lastNameOf(node)))
    .map((at) => ({ at, receiver: withoutCasts(childOf(at, "object")) }));
  const taken = file
    .findAll(["ObjectPattern"], (node) =>
      (node as ObjectPattern).properties.some((one) => "key" in one && isNamed(lastNameOf(one.key))),
    )
    .map((at) => ({ at, receiver: at }));
  const imported = Object.values(file.program.scope.bindings)
    .filter(({ path: { node } }) => node.type === "ImportSpecifier" && isNamed(lastNameOf(node.imported)))
    .flatMap((binding) => referencesTo(binding))
    .map((at) => ({ at, receiver: at }));
  return [...members, ...taken, ...imported];
}

function callOf({ at }: Mention): NodePath | undefined {
  const callee = withCasts(at);
  return isCallee(callee) ? (callee.parentPath as NodePath) : undefined;
}

function counts(mention: Mention, lapse: Lapse, project: Project): boolean {
  const call = callOf(mention);
  if (call && childrenOf(call, "arguments").length < (lapse.leastArguments ?? 0)) return false;
  if (call && (isAnnounced(call, lapse) || runsAtStart(call, project))) return false;
  if (mention.at.find(({ node }) => isCall(node) && TEST_HOOK.test(lastNameOf(node.callee) ?? ""))) {
    return false;
  }
  return lapse.of === undefined || mayBelongToLibrary(mention.receiver, lapse, project);
}

/** `i18n.addResourceBundle(…); i18n.changeLanguage(…)`, where the second is sure to follow. */
function isAnnounced(call: NodePath, { announcedBy }: Lapse): boolean {
  const announces = (statement: NodePath): boolean =>
    (statement.isExpressionStatement() || statement.isReturnStatement()) &&
    startOf(statement) > endOf(call) &&
    containsAny(statement.node, (node) => isCall(node) && lastNameOf(node.callee) === announcedBy);
  const fn = call.getFunctionParent();
  return (
    !!announcedBy &&
    !!fn &&
    fn.node.body.type === "BlockStatement" &&
    childrenOf(fn, "body.body").some(announces)
  );
}

/** At the top of a module that is loaded with the app's entry, and so before the first render. */
function runsAtStart(call: NodePath, project: Project): boolean {
  const file = fileOf(call);
  if (!runsWith({ at: call }, file.program)) return false;
  const above = new Set([file.path]);
  for (const path of above) {
    const imports = project.importsOf(path);
    // A module that nothing imports and that renders nothing may be loaded by a computed name, as a locale is.
    const text = path === file.path ? file.text : project.readModule(path)?.text;
    if (imports.length === 0 && RENDERS.test(text ?? "")) return true;
    for (const one of imports) if (one.clause !== undefined) above.add(one.path);
  }
  return false;
}

const RENDERS = /<\/|\/>|\bcreateElement\(/;

/** The walk decides where it can, and else the name. */
function mayBelongToLibrary(receiver: NodePath, lapse: Lapse, project: Project): boolean {
  const maker = makerOf(receiver);
  // `tinycolor(text).darken()` changes a new object, unless `text` is one of the library's already.
  if (maker) {
    return childrenOf(maker, "arguments").some((given) => ownerOf(given, lapse, project) === "library");
  }
  const owner = ownerOf(receiver, lapse, project);
  return owner === "library" || (owner === "unknown" && lapse.receivers?.test(nameOf(receiver)) === true);
}

/** The call that has just made the object at the end of a chain. */
function makerOf(chain: NodePath): NodePath | undefined {
  if (!isCall(chain.node)) return undefined;
  const callee = withoutCasts(childOf(chain, "callee"));
  if (isKnownTo("isPure", originOf(callee)) || lastNameOf(callee.node) === "clone") return chain;
  return isMember(callee.node) ? makerOf(withoutCasts(childOf(callee, "object"))) : undefined;
}

/** "client" for `client`, `client.current` and `{ clear } = client`, and "getClient" for `getClient()`. */
function nameOf(receiver: NodePath): string {
  if (isCall(receiver.node)) return nameOf(childOf(receiver, "callee"));
  if (receiver.key === "id") return nameOf(childOf(receiver.parentPath as NodePath, "init"));
  const name = (receiver.node && lastNameOf(receiver.node)) ?? "";
  return name === "current" && isMember(receiver.node) ? nameOf(childOf(receiver, "object")) : name;
}

type Owner = "library" | "other" | "unknown";

function ownerOf(object: NodePath, lapse: Lapse, project: Project): Owner {
  const owners = new Set<Owner>();
  traceBack(valueAt(object), project, (source) => {
    const suppliers = suppliersOf(source, project);
    const owner = suppliers?.length ? undefined : ownerAt(source, lapse);
    if (owner) owners.add(owner);
    return owner ? [] : suppliers;
  });
  return owners.has("library")
    ? "library"
    : owners.has("other") && !owners.has("unknown")
      ? "other"
      : "unknown";
}

/** Who fills a parameter, a state, a context or a ref. */
function suppliersOf(source: Source, project: Project): Value[] | undefined {
  const onto = (values: Value[], below = source.below): Value[] =>
    values.map((value) => valueAt(value.at, ...value.below, ...below));
  const subject = "call" in source ? source.call?.subject : undefined;
  switch (source.kind) {
    case "parameter":
      return source.hasOtherCallers
        ? onto(callersOf(source.at, project, "package").flatMap(({ gives }) => gives(source.index)))
        : undefined;
    case "state":
      return onto(settersOf(source.at, project).values, source.below.slice(source.call ? 1 : 0));
    case "context":
      return onto((subject && contextBehind(valueAt(subject), project)?.values) ?? []);
    case "ref":
      return onto(subject ? [valueAt(subject)] : [], source.below.slice(1));
    default:
      return undefined;
  }
}

/** Undefined where the walk goes on, or where it has met a `null` that stands for what comes later. */
function ownerAt(source: Source, { packages, of }: Lapse): Owner | undefined {
  const isOfLibrary = (origin: Origin | undefined): boolean => !!origin && isFrom(origin.source, packages);
  switch (source.kind) {
    case "package":
      if (!isOfLibrary(source.origin)) return "unknown";
      if (of === "the package") return hasCall(source.below) ? "other" : "library";
      // What a query has fetched is the project's.
      return exportPathOf(source.origin).split(".").includes("data") ? "other" : "library";
    case "instance":
      return isOfLibrary(source.origin) ? "library" : source.origin ? "unknown" : "other";
    case "new":
      return source.below.length === 0 ? "other" : undefined;
    case "global":
      return source.below.length === 0 ? "other" : "unknown";
    case "parameter":
      return source.hasOtherCallers ? "unknown" : undefined;
    case "variable":
    case "alias":
    case "memoized":
    case "primitive":
      return undefined;
    default:
      return "unknown";
  }
}
