// React reports each commit to the object that it finds under this name when its renderer loads.
import { type Fiber, fiberOfNode } from "./fiber";
import { currentPage, node, warn } from "./platform";

const HOOK = "__REACT_DEVTOOLS_GLOBAL_HOOK__";

export interface Root {
  current: Fiber;
  containerInfo: unknown;
}

interface DevToolsHook {
  isDisabled?: boolean;
  supportsFiber?: boolean;
  renderers?: Map<number, unknown>;
  inject?(renderer: unknown): number;
  onCommitFiberRoot?(renderer: number, root: Root, ...rest: unknown[]): void;
  onScheduleFiberRoot?(renderer: number, root: Root, element: unknown): void;
  onCommitFiberUnmount?(): void;
  checkDCE?(): void;
  /** Only DevTools' own hook has it. */
  getFiberRoots?(renderer: number): Set<Root>;
}

interface Listeners {
  onCommit(root: Root): void;
  onSchedule(root: Root, element: unknown): void;
}

const currentHook = (): DevToolsHook | undefined => Reflect.get(globalThis, HOOK);

const LOAD_IT_FIRST = "was loaded after React, so it misses renders. Load it before react-dom and the app.";
const HOOK_IS_OFF = `records nothing, because ${HOOK} is disabled or was replaced. Leave it on while you record.`;
const DEVTOOLS_CAME_LATER =
  "was loaded before React DevTools, and has missed the renders so far. Load it after react-devtools-core.";

/** Passes on React's commits, beside DevTools and Fast Refresh, and says so if it cannot. */
export class Connection {
  private hook?: DevToolsHook;
  private hasRenderer = false;
  private hasCommitted = false;
  private hasWarned = false;

  constructor(private readonly listeners: Listeners) {
    if (!currentHook()) this.install();
    this.join();
    if (pageShowsReact()) this.warnOnce(LOAD_IT_FIRST);
  }

  /** Warns if React is at work and the recorder hears nothing of it. */
  check(): void {
    if (currentHook() !== this.hook) this.rejoin();
    if (this.hasCommitted || this.hasWarned) return;
    if (this.hasRenderer ? pageShowsReact() : pageShowsReact() || hasRendererLoaded()) {
      this.warnOnce(this.hasRenderer || !isUsable(this.hook) ? HOOK_IS_OFF : LOAD_IT_FIRST);
    }
  }

  private install(): void {
    const renderers = new Map<number, unknown>();
    const hook: DevToolsHook = {
      supportsFiber: true,
      renderers,
      inject: (renderer) => renderers.set(renderers.size + 1, renderer).size,
      onCommitFiberUnmount() {},
      // Without this, React advertises DevTools. DevTools' own would end a production app that is not bundled.
      checkDCE() {},
    };
    Object.defineProperty(globalThis, HOOK, { value: hook, configurable: true, writable: true });

    // DevTools installs its own hook only if `window.hasOwnProperty` denies that there is one.
    const hasOwnProperty = (key: PropertyKey): boolean => {
      if (key !== HOOK || renderers.size > 0) return Object.hasOwn(globalThis, key);
      void Promise.resolve().then(() => this.check());
      return false;
    };
    Object.defineProperty(globalThis, "hasOwnProperty", {
      value: hasOwnProperty,
      configurable: true,
      writable: true,
    });
  }

  private join(): void {
    const hook = (this.hook = currentHook());
    if (!hook || !isUsable(hook)) return this.warnOnce(HOOK_IS_OFF);
    const { inject, onCommitFiberRoot, onScheduleFiberRoot } = hook;
    this.hasRenderer ||= !!hook.renderers?.size;
    hook.inject = (renderer) => {
      this.hasRenderer = true;
      return inject?.call(hook, renderer) ?? 0;
    };
    hook.onScheduleFiberRoot = (renderer, root, element) => {
      this.listeners.onSchedule(root, element);
      onScheduleFiberRoot?.call(hook, renderer, root, element);
    };
    hook.onCommitFiberRoot = (renderer, root, ...rest) => {
      this.hasCommitted = true;
      this.listeners.onCommit(root);
      onCommitFiberRoot?.call(hook, renderer, root, ...rest);
    };
  }

  private rejoin(): void {
    // React keeps the hook that it found, so a later one matters only before that.
    if (this.hasRenderer) return;
    this.join();
    const renderers = [...(this.hook?.renderers?.keys() ?? [])];
    if (renderers.some((id) => this.hook?.getFiberRoots?.(id).size)) this.warnOnce(DEVTOOLS_CAME_LATER);
  }

  private warnOnce(message: string): void {
    if (!this.hasWarned) warn(message);
    this.hasWarned = true;
  }
}

const isUsable = (hook: DevToolsHook | undefined): boolean =>
  !!hook?.supportsFiber && !hook.isDisabled && !Object.isFrozen(hook);

function pageShowsReact(): boolean {
  for (const element of currentPage()?.querySelectorAll("*") ?? []) if (fiberOfNode(element)) return true;
  return false;
}

const RENDERER_FILE = /[\\/]react-(?:reconciler|test-renderer)\.development\.js$/;

/** React DOM marks the document when it makes a root. Without a document, only Node's modules tell. */
function hasRendererLoaded(): boolean {
  const page = currentPage();
  if (page) return Object.keys(page).some((key) => key.startsWith("_reactListening"));
  const modules = node?.getBuiltinModule("node:module").createRequire(node.execPath).cache ?? {};
  return Object.keys(modules).some((file) => RENDERER_FILE.test(file));
}
