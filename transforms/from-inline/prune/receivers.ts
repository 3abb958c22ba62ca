import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { isClass } from "@babel/types";
import { readsIn } from "../../analysis/deps/reads";
import { initializerOf } from "../../analysis/deps/variables";
import { isKnownTo } from "../../analysis/libraries/lookup";
import { isDefinition, Resolver } from "../../analysis/modules/resolver";
import { tagRootOf } from "../../analysis/react/elements";
import type { Use } from "../../analysis/values/uses";
import type { Project } from "../../plan/project";
import { attributeName, isDomElement, isHandlerName, isStyleName, lastNameOf } from "../../syntax/nodes";
import { fileOf } from "../../syntax/source-file";
import { childOf, containsAny, outcomesOf } from "../../syntax/tree";

/** What a child does with a prop that is a new object. One that "reads" it has code that must be followed. */
type Reception = "ignores" | "reads" | "may-notice";

/** React DOM reads what these hold. It acts on any new `ref` or `dangerouslySetInnerHTML`, and so may a custom element. */
const PLAIN_ATTRIBUTE = /^(?:children|value|defaultValue|action|formAction|css|(?:data|aria)-.*)$/;

/** These are given the old props and the new. */
const UPDATE_METHOD =
  /^(?:(?:UNSAFE_)?component(?:DidUpdate|WillUpdate|WillReceiveProps)|getDerivedStateFromProps|getSnapshotBeforeUpdate)$/;

export function receptionOf(
  { element, child, within: [prop = ""] }: Use & { kind: "prop" },
  project: Project,
): Reception {
  if (mayLendProps(element)) return "may-notice";
  if (child.kind === "plain" && child.code && !child.styles) {
    // After a spread of the value itself, or under a computed key, the prop has no name here, and may be the `ref`.
    const isOwnProp = /^[\w$]/.test(prop) && prop !== "ref" && prop !== "key";
    const comparesProps = containsAny(child.code.node, (node) => UPDATE_METHOD.test(lastNameOf(node) ?? ""));
    const { file, node } = child.code;
    const inherits =
      isClass(node) && node.superClass && isDefinition(new Resolver(project).follow(file, node.superClass));
    return isOwnProp && !comparesProps && !inherits ? "reads" : "may-notice";
  }
  const { name } = element.node;
  const isIndifferent =
    isHandlerName(prop) || isStyleName(prop)
      ? child.kind === "host" || choicesOf(element).every((tag) => ignoresIdentity(tag, project))
      : name.type === "JSXIdentifier" && /^[a-z][a-z\d]*$/.test(name.name) && PLAIN_ATTRIBUTE.test(prop);
  return isIndifferent ? "ignores" : "may-notice";
}

/** `<Button asChild>` and `<Slot>` hand their props to their child, which may be any component. */
function mayLendProps({ node, parent }: NodePath<t.JSXOpeningElement>): boolean {
  const lends =
    /^Slot\b/.test(tagRootOf(node) ?? "") ||
    node.attributes.some((one) => one.type === "JSXAttribute" && attributeName(one) === "asChild");
  const children = (parent as t.JSXElement).children.filter(({ type }) => type !== "JSXText");
  const isDom =
    children.length > 0 &&
    children.every((one) => one.type === "JSXElement" && isDomElement(one.openingElement));
  return lends && !isDom;
}

/** The tag, or both arms of `const Tag = asChild ? Slot : "button"`. */
function choicesOf(element: NodePath<t.JSXOpeningElement>): NodePath[] {
  const tag = childOf(element, "name");
  const variable = tag.isJSXIdentifier() ? tag.scope.getBinding(tag.node.name) : undefined;
  const choice = variable && !variable.scope.path.isProgram() ? initializerOf(variable) : undefined;
  return choice ? outcomesOf(choice) : [tag];
}

function ignoresIdentity(tag: NodePath, project: Project): boolean {
  if (tag.isStringLiteral()) return true;
  const isTopLevel = readsIn(tag)[0]?.binding?.scope.path.isProgram();
  const target = isTopLevel ? new Resolver(project).follow(fileOf(tag), tag.node) : undefined;
  return !isDefinition(target) && isKnownTo("ignoresIdentity", target);
}
