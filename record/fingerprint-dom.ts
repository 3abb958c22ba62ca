import { type Fiber, fiberOfNode, isComponent } from "./fiber";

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
