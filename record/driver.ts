// The page's end of inline-memo-codemod/playwright.
import type { Destination } from "./destinations";
import { DRIVER, type Driver, type Message } from "./driver-protocol";

export const driver = Reflect.get(globalThis, DRIVER) as Driver | undefined;

let isFirst = true;

export function sendToDriver(kind: Message["kind"], text: string): void {
  const binding = Reflect.get(globalThis, driver?.binding ?? "") as (message: Message) => Promise<void>;
  // The answer is an error if the page closes first, and the app must not see that.
  binding({ isFirst, kind, text }).catch(() => {});
  isFirst = false;
}

/** A page gets no notice before it is closed, so each change is sent at once. */
export function throughDriver(text: () => string): Destination {
  let isBehind = false;
  function save(): void {
    if (isBehind) sendToDriver("profile", text());
    isBehind = false;
  }
  return {
    save,
    onChange() {
      if (!isBehind) void Promise.resolve().then(save);
      isBehind = true;
    },
  };
}
