// Under `--verify`: follows React's roots from test to test, and saves what their pages show.
import { type DomNode, windowOf } from "./fingerprint-dom";
import { Log } from "./fingerprint-log";
import { type DomRoot, Scene } from "./fingerprint-scene";
import { guarded } from "./guarded";

export interface FingerprintSink {
  append(lines: string): void;
  /** What the driver of a browser calls the test. */
  title?: string;
}

interface Root {
  containerInfo: unknown;
}

export class Fingerprints {
  private readonly log = new Log();
  private readonly scenes = new Map<DomNode, Scene>();
  private readonly unmounted = new WeakSet<Root>();
  private isBehind = false;

  constructor(private readonly sink: FingerprintSink) {}

  /** A call of `root.render`, or of `root.unmount` with null. The page has not changed yet. */
  onSchedule(root: Root, element: unknown): void {
    const scene = [...this.scenes.values()].find(({ roots }) => roots.includes(root as DomRoot));
    if (element === null) this.unmounted.add(root);
    else this.unmounted.delete(root);

    if (!scene) this.enter(root);
    else if (element !== null) {
      if (scene.roots[0] === root) scene.before("render");
    } else if (scene.roots.length === 1) this.end(scene);
    else {
      if (scene.roots[0] === root) scene.before("unmount");
      scene.roots.splice(scene.roots.indexOf(root as DomRoot), 1);
    }
    this.saveSoon();
  }

  onCommit(root: Root): void {
    this.enter(root);
    this.saveSoon();
  }

  readonly save = guarded((): void => {
    this.isBehind = false;
    for (const scene of this.scenes.values()) scene.update();
    const lines = this.log.take();
    if (lines) this.sink.append(lines);
  });

  /** A test runner ends its workers without notice, and a page may close at any time. */
  private readonly saveSoon = (): void => {
    if (!this.isBehind) void Promise.resolve().then(this.save);
    this.isBehind = true;
  };

  private enter(root: Root): void {
    const container = root.containerInfo as Partial<DomNode> | null;
    // React Native and the test renderer have no DOM.
    const top = container?.getRootNode?.();
    const window = top && windowOf(top);
    if (!top || !window || this.unmounted.has(root)) return;
    if (this.scenes.get(top)?.roots.includes(root as DomRoot)) return;

    const title = this.sink.title ?? currentTestName();
    for (const scene of this.scenes.values()) if (scene.title !== title || !scene.isShown) this.end(scene);
    if (!this.scenes.has(top)) {
      const listener = guarded((event: Event) => {
        this.scenes.get(top)?.beforeEvent(event);
        this.saveSoon();
      });
      this.scenes.set(top, new Scene(top, window, title, this.log, listener, this.saveSoon));
    }
    this.scenes.get(top)?.roots.push(root as DomRoot);
  }

  private end(scene: Scene): void {
    scene.end();
    this.scenes.delete(scene.top);
  }
}

/** Of Jest or Vitest. Without a name, the same steps of all tests are compared as one unordered lot. */
function currentTestName(): string {
  type Expect = { getState?(): { currentTestName?: string } } | undefined;
  const expect: Expect =
    Reflect.get(globalThis, "expect") ?? Reflect.get(globalThis, Symbol.for("expect-global"));
  return expect?.getState?.().currentTestName ?? "";
}
