// The recorder runs in Node, in browsers and in React Native, and imports nothing from any of them.

const process = globalThis.process as NodeJS.Process | undefined;

export const node = process?.versions?.node ? process : undefined;
if (node && !node.getBuiltinModule) throw new Error("inline-memo-codemod/record needs Node 20.16 or later.");

/** A test runner ends its workers without notice, may share one process among files, and may fake the timers. */
export const isInTest = node?.env.JEST_WORKER_ID !== undefined || node?.env.VITEST !== undefined;

export interface Page {
  defaultView: EventTarget | null;
  querySelectorAll(selector: string): Iterable<object>;
  createElement(tag: "a"): { click(): void };
}

/** Under Node a test may bring its `document` at any time. */
export const currentPage = (): Page | undefined => (globalThis as { document?: Page }).document;

/** Only Node can tell. */
export const isProxy = node?.getBuiltinModule("node:util").types.isProxy ?? ((): boolean => false);

/** Taken before a test can fake the clock. */
export const now = globalThis.performance?.now.bind(performance) ?? Date.now;

export function warn(message: string): void {
  const line = `inline-memo-codemod/record ${message}`;
  if (node) node.stderr.write(`${line}\n`);
  else console.warn(line);
}
