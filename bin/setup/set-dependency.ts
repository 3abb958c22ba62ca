import { applyEdits, type Edit, type Node, parseTree } from "jsonc-parser";
import { DEPENDENCY_SECTIONS } from "../../project/packages/manifest";
import { LIBRARY } from "../../transforms/plan/options";

/** A peer entry stays: it is a range that installs nothing, and pnpm refuses a path there. */
const INSTALLING_SECTIONS = DEPENDENCY_SECTIONS.filter((section) => section !== "peerDependencies");

interface Layout {
  /** Before a top-level property, such as "\n  ". */
  outer: string;
  /** Before a property of a section, such as "\n    ". */
  inner: string;
  colon: string;
}

/**
 * Points the library's entry in a valid package.json at `spec`, and changes no other byte.
 * jsonc-parser's own `modify` would reformat the neighbouring lines.
 */
export function setDependency(manifest: Uint8Array, spec: string): Buffer {
  return edited(manifest, (text, root) => editsFor(text, root, JSON.stringify(spec)));
}

/** Takes the library's entries out, and a section that holds nothing else. */
export function removeDependency(manifest: Uint8Array): Buffer {
  const after = edited(manifest, (_text, root) => {
    const [entry] = DEPENDENCY_SECTIONS.flatMap(
      (name) => valueOf(valueOf(root, name), LIBRARY)?.parent ?? [],
    );
    if (!entry) return [];
    return [remove(entry.parent?.children?.length === 1 ? (entry.parent.parent as Node) : entry)];
  });
  return after.equals(manifest) ? after : removeDependency(after);
}

function edited(manifest: Uint8Array, editsOf: (text: string, root: Node) => Edit[]): Buffer {
  // Latin-1 maps bytes to characters one to one, so any encoding of the other fields survives.
  const text = Buffer.from(manifest).toString("latin1");
  const root = parseTree(text.replace(/^\xEF\xBB\xBF/, "   "));
  if (!root) throw new Error("Only a package.json that parses can be edited.");
  return Buffer.from(applyEdits(text, editsOf(text, root)), "latin1");
}

/** A property, with the comma and the space that part it from a neighbour. */
function remove(property: Node): Edit {
  const siblings = property.parent?.children ?? [];
  const [previous, next] = [-1, 1].map((step) => siblings[siblings.indexOf(property) + step]);
  if (!previous && !next) return replace(property.parent as Node, "{}");
  const offset = previous && !next ? previous.offset + previous.length : property.offset;
  return { offset, length: (next?.offset ?? property.offset + property.length) - offset, content: "" };
}

function editsFor(text: string, root: Node, value: string): Edit[] {
  const entries = INSTALLING_SECTIONS.flatMap((name) => valueOf(valueOf(root, name), LIBRARY) ?? []);
  if (entries.length > 0) return entries.map((entry) => replace(entry, value));

  const { outer, inner, colon } = layoutOf(text, root);
  const entry = `"${LIBRARY}"${colon}${value}`;
  const section = valueOf(root, "dependencies");
  if (section?.type === "object" && section.children?.length) {
    const next = section.children.find((property) => nameOf(property) > LIBRARY);
    return [insert(text, section, entry, next)];
  }

  const newSection = `{${inner}${entry}${outer}}`;
  if (section) return [replace(section, newSection)];
  const property = `"dependencies"${colon}${newSection}`;
  if (!root.children?.length) return [replace(root, `{${outer}${property}${lineEndOf(text)}}`)];
  const next = root.children.find((sibling) => nameOf(sibling) === "devDependencies");
  return [insert(text, root, property, next)];
}

/** Adds a property before `next`, or at the end, spaced like its neighbours. */
function insert(text: string, object: Node, property: string, next: Node | undefined): Edit {
  const last = object.children?.at(-1) ?? object;
  const space = spaceBefore(text, last);
  return next
    ? { offset: next.offset, length: 0, content: `${property},${space}` }
    : { offset: last.offset + last.length, length: 0, content: `,${space}${property}` };
}

function replace({ offset, length }: Node, content: string): Edit {
  return { offset, length, content };
}

function layoutOf(text: string, root: Node): Layout {
  const property = root.children?.at(-1);
  const [name, value] = property?.children ?? [];
  const outer = property ? spaceBefore(text, property) : `${lineEndOf(text)}  `;
  return {
    outer,
    inner: outer + (/\n(.*)$/.exec(outer)?.[1] ?? ""),
    colon: name && value ? text.slice(name.offset + name.length, value.offset) : ": ",
  };
}

function spaceBefore(text: string, node: Node): string {
  const before = text.slice(0, node.offset);
  // Of several line breaks only the last is layout; the others set a group apart.
  return before.slice(before.trimEnd().length).replace(/^\s*\n(?=[ \t]*\r?\n[ \t]*$)[ \t]*/, "");
}

function lineEndOf(text: string): string {
  return text.includes("\r\n") ? "\r\n" : "\n";
}

function nameOf(property: Node): string {
  return String(property.children?.[0]?.value);
}

/** Of duplicate names the last counts, as it does for JSON.parse. */
function valueOf(object: Node | undefined, name: string): Node | undefined {
  if (object?.type !== "object") return undefined;
  return object.children?.findLast((property) => nameOf(property) === name)?.children?.[1];
}
