// Logs each element of a page when it appears, and again when it has changed.
import { type DomNode, type DomWindow, tagOf } from "./fingerprint-dom";
import type { ElementEntry } from "./fingerprint-format";
import { hashOf, type Log } from "./fingerprint-log";

const ELEMENT = 1;
const TEXT = 3;
const EVERY_MUTATION = { subtree: true, childList: true, attributes: true, characterData: true };
const NOT_SHOWN = new Set(["script", "style", "link", "meta", "template", "noscript"]);
const CONTROLS = new Set(["input", "textarea", "select"]);
/** An id from `useId` depends on the tests that ran before: `:r1:`, `«r1»` or `_r_1_`. */
const REACT_ID = /:r[\da-v]+:|«r[\da-v]+»|_r_[\da-v]+_/g;
/** Development tools put an element's place into an attribute, and any edit shifts it. */
const SOURCE_POSITION = /(?<=\.[jt]sx?):\d+(?::\d+)?/g;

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
