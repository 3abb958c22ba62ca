// Logs each element of a page when it appears, and again when it has changed.
import { type Fiber, fiberOfNode, isComponent } from "./fiber";
import type { ElementEntry, Entry } from "./fingerprint-format";

/** The little that is read of an element, a text, a document or a shadow root. */
export interface DomNode extends EventTarget {
  nodeType: number;
  nodeName: string;
  nodeValue: string | null;
  parentNode: DomNode | null;
  firstChild: DomNode | null;
  nextSibling: DomNode | null;
  ownerDocument: DomNode | null;
  getRootNode(): DomNode;
  attributes?: Iterable<{ name: string; value: string }>;
  defaultView?: DomWindow | null;
  activeElement?: DomNode | null;
  value?: string;
  checked?: boolean;
  indeterminate?: boolean;
  options?: Iterable<{ selected: boolean }>;
}

export interface DomWindow extends EventTarget {
  MutationObserver: new (callback: (mutations: { target: DomNode }[]) => void) => {
    observe(node: DomNode, options: Record<string, boolean>): void;
    takeRecords(): { target: DomNode }[];
    disconnect(): void;
  };
}

const ELEMENT = 1;
const TEXT = 3;
const EVERY_MUTATION = { subtree: true, childList: true, attributes: true, characterData: true };
const NOT_SHOWN = new Set(["script", "style", "link", "meta", "template", "noscript"]);
const CONTROLS = new Set(["input", "textarea", "select"]);
/** An id from `useId` depends on the tests that ran before: `:r1:`, `«r1»` or `_r_1_`. */
const REACT_ID = /:r[\da-v]+:|«r[\da-v]+»|_r_[\da-v]+_/g;
/** Development tools put an element's place into an attribute, and any edit shifts it. */
const SOURCE_POSITION = /(?<=\.[jt]sx?):\d+(?::\d+)?/g;

export const tagOf = (node: DomNode): string => node.nodeName.toLowerCase();

export const windowOf = (node: DomNode): DomWindow | undefined =>
  (node.ownerDocument ?? node).defaultView ?? undefined;

export function componentAround(node: DomNode): Fiber | undefined {
  let fiber = fiberOfNode(node) ?? null;
  while (fiber && !isComponent(fiber)) fiber = fiber.return;
  return fiber ?? undefined;
}

export function nameOf({ type }: Fiber): string {
  const names = [type.name, type.render?.name, type.displayName];
  return names.find((name): name is string => typeof name === "string" && name !== "") ?? "";
}

/** The entries that are not saved yet, and the ids that they use. */
export class Log {
  private lines = "";
  private lastId = 0;
  private readonly idOfNode = new WeakMap<DomNode, number>();
  private readonly idOfFiber = new WeakMap<Fiber, number>();
  private readonly idOfChain = new Map<string, number>();

  add(entry: Entry): void {
    this.lines += `${JSON.stringify(entry)}\n`;
  }

  take(): string {
    const { lines } = this;
    this.lines = "";
    return lines;
  }

  idOf(node: DomNode): number {
    if (!this.idOfNode.has(node)) this.idOfNode.set(node, ++this.lastId);
    return this.idOfNode.get(node) as number;
  }

  componentIdOf(node: DomNode): number | null {
    const unknown: Fiber[] = [];
    let fiber = componentAround(node) ?? null;
    for (; fiber && !this.idOfFiber.has(fiber); fiber = fiber.return) {
      if (isComponent(fiber)) unknown.push(fiber);
    }
    let id = (fiber && this.idOfFiber.get(fiber)) ?? null;
    for (const component of unknown.reverse()) {
      id = this.idBelow(id, nameOf(component));
      this.idOfFiber.set(component, id);
    }
    return id;
  }

  private idBelow(parent: number | null, name: string): number {
    const chain = `${parent} ${name}`;
    if (!this.idOfChain.has(chain)) {
      this.idOfChain.set(chain, ++this.lastId);
      this.add({ kind: "component", id: this.lastId, name, parent });
    }
    return this.idOfChain.get(chain) as number;
  }
}

export class Mirror {
  private readonly observer: InstanceType<DomWindow["MutationObserver"]>;
  private readonly changed = new Set<DomNode>();
  private readonly logged = new WeakMap<DomNode, ElementEntry>();
  /** What is typed or picked is no mutation, so these are read each time. */
  private readonly controls = new Set<DomNode>();
  private focused?: DomNode | null;

  /** `top` is a document, a shadow root, or an element that is in neither. */
  constructor(
    private readonly top: DomNode,
    window: DomWindow,
    private readonly log: Log,
    onMutation: () => void,
  ) {
    this.changed.add(top);
    this.observer = new window.MutationObserver((mutations) => {
      this.note(mutations);
      onMutation();
    });
    this.observer.observe(top, EVERY_MUTATION);
  }

  /** Brings the log up to date. */
  update(): void {
    this.note(this.observer.takeRecords());
    for (const node of [...this.controls, this.focused, this.top.activeElement]) {
      if (node) this.changed.add(node);
    }
    this.focused = this.top.activeElement;
    // The set grows by the new children that are found.
    for (const node of this.changed) {
      if (node.getRootNode() === this.top) this.read(node);
      else this.controls.delete(node);
    }
    this.changed.clear();
  }

  stop(): void {
    this.observer.disconnect();
  }

  private note(mutations: { target: DomNode }[]): void {
    for (const { target } of mutations) {
      const element = target.nodeType === TEXT ? target.parentNode : target;
      if (element) this.changed.add(element);
    }
  }

  private read(node: DomNode): void {
    const tag = tagOf(node);
    if (NOT_SHOWN.has(tag)) return;
    if (CONTROLS.has(tag)) this.controls.add(node);
    const before = this.logged.get(node);
    const children = childrenOf(node);
    const elements = children.filter(({ nodeType }) => nodeType === ELEMENT);
    const known = new Set(before?.children);
    for (const child of elements) if (!known.has(this.log.idOf(child))) this.forget(child);

    const values = { ...valuesOf(node, children), ...(node === this.focused && { focus: "yes" }) };
    const entry: ElementEntry = {
      kind: "element",
      id: this.log.idOf(node),
      tag,
      component: before?.component ?? this.log.componentIdOf(node),
      hashes: Object.fromEntries(Object.entries(values).map(([name, value]) => [name, hashOf(value)])),
      children: elements.map((child) => this.log.idOf(child)),
    };
    if (JSON.stringify(entry) !== JSON.stringify(before)) this.log.add(entry);
    this.logged.set(node, entry);
  }

  /** It may have changed unseen while it was off the page, so all of it is read anew. */
  private forget(node: DomNode): void {
    this.logged.delete(node);
    this.changed.delete(node);
    this.changed.add(node);
  }
}

function childrenOf(node: DomNode): DomNode[] {
  const children: DomNode[] = [];
  for (let child = node.firstChild; child; child = child.nextSibling) {
    const isShown = child.nodeType === ELEMENT ? !NOT_SHOWN.has(tagOf(child)) : child.nodeType === TEXT;
    if (isShown && child.nodeValue !== "") children.push(child);
  }
  return children;
}

/** Each is compared on its own, so that a clock or a random id hides nothing beside it. */
function valuesOf(node: DomNode, children: DomNode[]): Record<string, string> {
  const values: Record<string, string> = {};
  children
    .filter(({ nodeType }) => nodeType === TEXT)
    .forEach(({ nodeValue }, index) => (values[index ? `text ${index + 1}` : "text"] = nodeValue ?? ""));
  if (children.length > 0) values.content = children.map(tagOf).join();
  for (const { name, value } of node.attributes ?? []) {
    values[`attribute ${name}`] = value.replace(REACT_ID, "").replace(SOURCE_POSITION, "");
  }
  if (CONTROLS.has(tagOf(node))) {
    const picked = Array.from(node.options ?? [], ({ selected }) => selected);
    values.value = JSON.stringify([node.value, node.checked, node.indeterminate, picked]);
  }
  return values;
}

/** FNV-1a. */
function hashOf(text: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash >>> 0;
}
