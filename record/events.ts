// Tells which of the user's events a commit follows. Of an event it keeps the type and a component, nothing else.
import { type Fiber, fiberOfNode, ownerOf, Tag } from "./fiber";
import { type Interaction, isInPackage, isJsxFile } from "./format";
import { now } from "./platform";
import type { Recording } from "./recording";

interface EventKind {
  /** What a profile calls it. A browser sends both a pointer's and a mouse's event for one movement. */
  name: string;
  /** The props that handle it. */
  handler: RegExp;
  /** It comes all the time, and mostly nothing listens. */
  isContinuous?: true;
}

const POINTER_DOWN: EventKind = { name: "pointerdown", handler: /^on(?:Pointer|Mouse)Down/ };
const POINTER_UP: EventKind = { name: "pointerup", handler: /^on(?:Pointer|Mouse)Up/ };
const INPUT: EventKind = { name: "input", handler: /^on(?:Input|Change)/ };
const POINTER_MOVE: EventKind = {
  name: "pointermove",
  handler: /^on(?:Pointer|Mouse)(?:Move|Over|Out|Enter|Leave)/,
  isContinuous: true,
};

const KINDS: Record<string, EventKind> = {
  click: { name: "click", handler: /^onClick/ },
  dblclick: { name: "dblclick", handler: /^onDoubleClick/ },
  contextmenu: { name: "contextmenu", handler: /^onContextMenu/ },
  keydown: { name: "keydown", handler: /^onKeyDown/ },
  submit: { name: "submit", handler: /^onSubmit/ },
  drop: { name: "drop", handler: /^onDrop/ },
  input: INPUT,
  change: INPUT,
  pointerdown: POINTER_DOWN,
  mousedown: POINTER_DOWN,
  pointerup: POINTER_UP,
  mouseup: POINTER_UP,
  pointermove: POINTER_MOVE,
  mousemove: POINTER_MOVE,
  pointerover: POINTER_MOVE,
  mouseover: POINTER_MOVE,
  pointerout: POINTER_MOVE,
  mouseout: POINTER_MOVE,
  dragover: { name: "dragover", handler: /^onDrag/, isContinuous: true },
  wheel: { name: "wheel", handler: /^onWheel/, isContinuous: true },
  scroll: { name: "scroll", handler: /^onScroll/, isContinuous: true },
  resize: { name: "resize", handler: /^onResize/, isContinuous: true },
};

/** A render that starts later than this after an event is not put down to it. */
const FOLLOWS_WITHIN_MS = 1000;
/** For so long, a stray movement does not take a click's renders for its own. */
const HOLDS_FOR_MS = 100;

/** Calls `listener` before the app's handlers. */
export function listenToUser(window: EventTarget, listener: (event: Event) => void): void {
  for (const type of Object.keys(KINDS)) {
    window.addEventListener(type, listener, { capture: true, passive: true });
  }
}

export class Interactions {
  private last?: { kind: EventKind; row: number | null; at: number; hasRendered: boolean };

  constructor(private readonly recording: Recording) {}

  onEvent(event: Event): void {
    const kind = KINDS[event.type] as EventKind;
    const [node] = event.composedPath();
    const target = node && fiberOfNode(node);
    const handling = target && closestWithHandler(target, kind);
    const { last } = this;
    if (kind.isContinuous && !handling && last && !last.kind.isContinuous && now() - last.at < HOLDS_FOR_MS) {
      return;
    }
    const element = handling ?? target;
    this.last = { kind, row: element ? this.rowThatWrote(element) : null, at: now(), hasRendered: false };
  }

  /** The entry that the commit of `root` counts for. */
  behind(root: Fiber): Interaction {
    const { last } = this;
    const start = now() - (root.actualDuration ?? 0);
    if (!last || start - last.at > FOLLOWS_WITHIN_MS) return this.recording.interactionOf("", null);
    const interaction = this.recording.interactionOf(last.kind.name, last.row);
    if (!last.hasRendered) interaction.count++;
    last.hasRendered = true;
    // The time that React itself takes does not use up the second.
    last.at += root.actualDuration ?? 0;
    return interaction;
  }

  forget(): void {
    this.last = undefined;
  }

  /** A package's `Primitive.button` would tell the user nothing, so this is the nearest component of their own. */
  private rowThatWrote(element: Fiber): number | null {
    const { recording } = this;
    if (!("_debugOwner" in element)) return null;
    const owners: Fiber[] = [];
    for (let owner = ownerOf(element); owner; owner = ownerOf(owner)) owners.push(owner);
    const fileOf = (owner: Fiber): string | undefined =>
      recording.components.at(recording.componentOf(owner)).file;
    const own = owners.filter((owner) => !isInPackage(fileOf(owner)));
    const writer = own.find((owner) => isJsxFile(fileOf(owner))) ?? own[0] ?? owners[0];
    return writer ? recording.rowOfFiber(writer) : null;
  }
}

function closestWithHandler(target: Fiber, { handler }: EventKind): Fiber | undefined {
  for (let fiber: Fiber | null = target; fiber; fiber = fiber.return) {
    const { tag, memoizedProps: props } = fiber;
    if (tag === Tag.DomElement && Object.keys(props).some((name) => handler.test(name) && props[name])) {
      return fiber;
    }
  }
  return undefined;
}
