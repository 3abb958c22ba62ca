import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import type { Surroundings } from "../../plan/plan";
import type { Project } from "../../plan/project";
import { quote, type Refusal, refuse } from "../../plan/refusal";
import { cached } from "../../syntax/cache";
import { CALL_TYPES, isVariableName } from "../../syntax/nodes";
import { fileOf, type SourceFile } from "../../syntax/source-file";
import { childOf, findPaths } from "../../syntax/tree";
import { followBinding, pathOf } from "../modules/definitions";
import { originOf } from "../modules/imports";
import { isDefinition, moduleAt } from "../modules/resolver";
import { asComponent, type Component } from "../react/components";
import { propsPassedBy } from "../values/entries";
import { importSourcesOf, isKnownTo, libraryAt } from "./lookup";
import { LIBRARIES } from "./table";

/** A hook works only where React calls the component. */
export function refuseIfNotReact(component: Component, { file, project }: Surroundings): Refusal | undefined {
  const framework = frameworkOf(file, project);
  if (framework) return refuse("not-react", `The JSX in this file is for ${quote(framework)}.`);
  const renderer = component.callsHooks ? undefined : renderersFor(file, project).get(keyOf(component));
  return renderer
    ? refuse("not-react", `${quote(renderer)} calls ${quote(component.name)} without React.`)
    : undefined;
}

/** React itself, or a package for it such as `mobx-react-lite` or `@tanstack/react-table`. */
const isReact = (source: string): boolean => /^(?![.~]|@\/)(?:.*[@/-])?react(?:[/-]|$)/.test(source);
const isOtherFramework = (source: string): boolean => libraryAt(source)?.notReact !== undefined;

/** The framework other than React that the file's JSX is for. The nearest evidence decides. */
const frameworkOf = cached((file: SourceFile, project: Project): string | undefined => {
  const pragma = file.comments
    .map(({ value }) => /@jsxImportSource\s+([^\s*]+)/.exec(value)?.[1])
    .find(Boolean);
  if (pragma) return isOtherFramework(pragma) ? pragma : undefined;

  const sources = importSourcesOf(file);
  const configured = project.jsxImportSourceFor(file.path);
  // Where `react` can be imported, as with preact/compat under an alias, the hook can too.
  if (sources.includes("react")) return undefined;
  const imported = sources.find(
    (source) =>
      libraryAt(source)?.notReact === "package" || (isOtherFramework(source) && source.includes("/jsx")),
  );
  if (imported) return imported;
  if (configured) return isOtherFramework(configured) ? configured : undefined;
  if (sources.some(isReact)) return undefined;
  const factory = file.comments.map(({ value }) => /@jsx\s+([\w$.]+)/.exec(value)?.[1]).find(Boolean);
  const named =
    factory && !/^(?:React\.createElement|jsx)$/.test(factory) ? factory : sources.find(isOtherFramework);
  if (named) return named;

  for (const names of project.dependenciesFor(file.path)) {
    const hasReact = names.has("react");
    const other = LIBRARIES.filter(({ notReact }) => notReact === "package" || (notReact && !hasReact))
      .flatMap(({ packages }) => packages)
      .find((name) => names.has(name));
    if (other && hasReact) return isAmongOthers(file, project) ? other : undefined;
    if (other || hasReact) return other;
  }
  return undefined;
});

const importOf = (packages: string[]): RegExp =>
  new RegExp(String.raw`(?:["']|@jsxImportSource\s+)(?:${packages.join("|")})(?![\w-])`);

const REACT_IMPORT = importOf(["react"]);
const FRAMEWORK_IMPORT = importOf(LIBRARIES.flatMap(({ notReact, packages }) => (notReact ? packages : [])));

/** In a package with two frameworks, a file that names neither goes with the other files of its folder. */
function isAmongOthers({ path }: SourceFile, project: Project): boolean {
  const folderOf = (file: string): string => file.replace(/[^\\/]*$/, "");
  const isInFolder = (pattern: RegExp): boolean =>
    project.modulesMatching(path, pattern).some((other) => folderOf(other) === folderOf(path));
  return isInFolder(FRAMEWORK_IMPORT) && !isInFolder(REACT_IMPORT);
}

const keyOf = ({ path, name }: Component): string => `${fileOf(path).path}#${name}`;

const RENDERER_PACKAGES = LIBRARIES.flatMap(({ callsComponents, callsComponentsIn, packages }) =>
  callsComponents || callsComponentsIn ? packages : [],
);
const RENDERER_IMPORT = importOf(RENDERER_PACKAGES);

/** The components that a module of the package hands to a renderer such as satori, each with that renderer. */
const renderersFor = cached((file: SourceFile, project: Project): Map<string, string> => {
  const isDeclared = (name: string): boolean =>
    project.dependenciesFor(file.path).some((names) => names.has(name.replace(/^(\w+)\/.*/, "$1")));
  const others = RENDERER_PACKAGES.some(isDeclared)
    ? project.modulesMatching(file.path, RENDERER_IMPORT)
    : [];
  const modules = [
    ...others.flatMap((path) => moduleAt(path, project) ?? []),
    ...(RENDERER_IMPORT.test(file.text) ? [file] : []),
  ];
  return new Map(modules.flatMap((module) => componentsHandedOver(module, project)));
});

const componentsHandedOver = cached((file: SourceFile, project: Project): [string, string][] =>
  [...callsOfRenderers(file), ...propsOfRenderers(file)].flatMap(([start, renderer]) =>
    codeReachedFrom(start, project, new Set())
      .flatMap((code) =>
        findPaths<t.Function>(code, (node) =>
          /^(?:Arrow)?Function(?:Expression|Declaration)$/.test(node.type),
        ),
      )
      .flatMap((path) => asComponent(path) ?? [])
      .map((component): [string, string] => [keyOf(component), renderer]),
  ),
);

/** Code that goes to a renderer, and the renderer's name. */
type Handed = [NodePath, string];

function callsOfRenderers(file: SourceFile): Handed[] {
  return file.findAll([...CALL_TYPES, "NewExpression"]).flatMap((call): Handed[] => {
    const origin = originOf(childOf(call, "callee"));
    // The JSX may be built in a variable, or come in as a parameter from elsewhere in the module.
    const takesJsx = (call.node as t.CallExpression).arguments[0]?.type === "JSXElement";
    return origin && isKnownTo("callsComponents", origin)
      ? [[takesJsx ? call : file.program, origin.source]]
      : [];
  });
}

function propsOfRenderers(file: SourceFile): Handed[] {
  return file.findAll<t.JSXOpeningElement>(["JSXOpeningElement"]).flatMap((element) => {
    const { source = "" } = originOf(childOf(element, "name")) ?? {};
    const called = libraryAt(source)?.callsComponentsIn;
    const props = called
      ? propsPassedBy(element).filter(({ name }) => name === undefined || called.test(name))
      : [];
    return props.map(({ value }): Handed => [value, source]);
  });
}

/** `code`, and the definitions of the tags and other names in it, to any depth. */
function codeReachedFrom(code: NodePath, project: Project, seen: Set<t.Node>): NodePath[] {
  if (seen.has(code.node)) return [];
  seen.add(code.node);
  const definitions = findPaths<t.Identifier>(code, isVariableName).flatMap(({ node, scope }) => {
    const binding = scope.getBinding(node.name);
    if (binding?.kind !== "module") return binding?.path ?? [];
    const target = followBinding(binding, project);
    return isDefinition(target) ? pathOf(target) : [];
  });
  return [code, ...definitions.flatMap((definition) => codeReachedFrom(definition, project, seen))];
}
