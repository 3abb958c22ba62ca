import { type Fiber, isComponent } from "./fiber";
import { componentAround, type DomNode, nameOf } from "./fingerprint-dom";
import type { Entry } from "./fingerprint-format";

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
      id = this.idBelow(id, component);
      this.idOfFiber.set(component, id);
    }
    return id;
  }

  private idBelow(parent: number | null, component: Fiber): number {
    const name = nameOf(component);
    const chain = `${parent} ${name}`;
    if (!this.idOfChain.has(chain)) {
      this.idOfChain.set(chain, ++this.lastId);
      const code = hashOf(Function.prototype.toString.call(component.type.render ?? component.type));
      this.add({ kind: "component", id: this.lastId, name, code, parent });
    }
    return this.idOfChain.get(chain) as number;
  }
}

/** FNV-1a. */
export function hashOf(text: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash >>> 0;
}
