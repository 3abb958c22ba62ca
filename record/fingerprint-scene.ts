// One test or page load, and the moments at which its page is compared.
import { componentAround, type DomNode, type DomWindow, nameOf, tagOf } from "./fingerprint-dom";
import type { Log } from "./fingerprint-log";
import { Mirror } from "./fingerprint-mirror";

export interface DomRoot {
  containerInfo: DomNode;
  /** Set while a render is scheduled. */
  callbackNode?: unknown;
}

/** Events that follow each other at once. Only the first is a step: what shows between them is a race. */
const GESTURES = [
  ["pointerdown", "touchstart", "mousedown", "pointerup", "touchend", "mouseup", "click", "input", "change"],
  ["keydown", "paste", "input", "change", "keyup"],
  ["pointerout", "mouseout"],
];
const OTHER_STEPS = ["dblclick", "contextmenu", "submit", "dragstart", "drop"];
/** A browser sends these as often as it likes, so they are steps only where a test makes them up. */
const STEPS_IF_SCRIPTED = ["pointermove", "mousemove", "focusin", "focusout", "scroll", "wheel"];
const EVENTS = new Set([...GESTURES.flat(), ...OTHER_STEPS, ...STEPS_IF_SCRIPTED]);

export class Scene {
  /** The first is the app's. A library may make more, and render them as often as it renders itself. */
  readonly roots: DomRoot[] = [];
  private readonly page: number;
  private readonly mirror: Mirror;
  private readonly counts = new Map<string, number>();
  private readonly listening: EventTarget;
  private previous?: { type: string; target: unknown };
  private lastKey = "";

  constructor(
    readonly top: DomNode,
    window: DomWindow,
    readonly title: string,
    private readonly log: Log,
    private readonly listener: (event: Event) => void,
    onMutation: () => void,
  ) {
    this.page = log.idOf(top);
    this.mirror = new Mirror(top, window, log, onMutation);
    log.add({ kind: "scene", page: this.page, title });
    this.listening = top.defaultView ?? top;
    for (const type of EVENTS) {
      this.listening.addEventListener(type, listener, { capture: true, passive: true });
    }
  }

  /** False once a test has taken the app off the page without unmounting it. */
  get isShown(): boolean {
    return this.roots.some(({ containerInfo }) => containerInfo.getRootNode() === this.top);
  }

  update(): void {
    if (this.isShown) this.mirror.update();
  }

  end(): void {
    this.update();
    this.log.add({ kind: "end", page: this.page });
    this.mirror.stop();
    for (const type of EVENTS) this.listening.removeEventListener(type, this.listener, { capture: true });
  }

  beforeEvent({ type, target, isTrusted }: Event): void {
    if (isTrusted && STEPS_IF_SCRIPTED.includes(type)) {
      // The end of a drag is a step of its own.
      if (type === "pointermove") this.previous = undefined;
      return;
    }
    const { previous } = this;
    this.previous = { type, target };
    if (previous?.target === target && continuesGesture(previous.type, type)) return;

    const node = (target as DomNode).nodeName ? (target as DomNode) : this.top;
    const component = componentAround(node);
    const where = `on <${tagOf(node)}>${component && nameOf(component) ? ` in ${nameOf(component)}` : ""}`;
    if (isTrusted && type.endsWith("out")) {
      // These also come when the page moves under the pointer, so they must not shift the count of others.
      const key = `${this.lastKey} ${type} ${positionOf(node)}`;
      this.step(`${key} ${this.count(key)}`, `before ${type}, ${where}`);
    } else {
      this.before(type, `, ${where}`);
    }
  }

  before(action: string, where = ""): void {
    this.lastKey = `${action} ${this.count(action)}`;
    this.step(this.lastKey, `before ${this.lastKey}${where}`);
  }

  private step(key: string, label: string): void {
    if (!this.isShown) return;
    const isBusy = this.roots.some(({ callbackNode }) => callbackNode);
    this.mirror.update();
    this.log.add({ kind: "step", page: this.page, key, label, isBusy });
  }

  private count(key: string): number {
    const count = (this.counts.get(key) ?? 0) + 1;
    this.counts.set(key, count);
    return count;
  }
}

const continuesGesture = (previous: string, next: string): boolean =>
  GESTURES.some((types) => types.includes(previous) && types.indexOf(previous) < types.indexOf(next));

/** Such as "1.0.4": the index of the node and of each one above it. */
function positionOf(node: DomNode): string {
  const indexes: number[] = [];
  for (let at = node; at.parentNode; at = at.parentNode) {
    let index = 0;
    for (let child = at.parentNode.firstChild; child && child !== at; child = child.nextSibling) index++;
    indexes.push(index);
  }
  return indexes.join(".");
}
