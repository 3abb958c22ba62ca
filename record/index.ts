// The recorder. The build bundles it into one script without imports, for Node, bundlers and browsers alike.
import { countCommit } from "./count-commit";
import { destinationFor } from "./destinations";
import { Connection, type Root } from "./devtools-hook";
import { Interactions, listenToUser } from "./events";
import { startFingerprints } from "./fingerprint-start";
import type { Profile } from "./format";
import { guarded } from "./guarded";
import { currentPage, isInTest, node, type Page } from "./platform";
import { Recording } from "./recording";

declare global {
  var inlineMemoProfile: {
    /** The profile so far. */
    read(): Profile;
    /** Downloads it in a browser, writes it now in Node, and prints it elsewhere. */
    save(): void;
    /** Forgets the counts so far, such as those of loading the page. */
    reset(): void;
  };
}

const FIRST_CHECK_MS = 3000;

function start(): typeof inlineMemoProfile {
  // A page may hold a production copy of React beside the app's, as Next.js has for its error overlay.
  const [development, production] = [new Recording(true), new Recording(false)];
  const current = (): Recording => (development.isEmpty && !production.isEmpty ? production : development);
  const interactions = new Interactions(development);
  const destination = destinationFor(() => JSON.stringify(current()));
  const fingerprints = startFingerprints();

  const onEvent = guarded((event: Event) => {
    connection.check();
    interactions.onEvent(event);
  });

  const windows = new WeakSet<EventTarget>();
  function listenTo(page: Page | undefined): void {
    const window = page?.defaultView;
    if (!window || windows.has(window)) return;
    windows.add(window);
    listenToUser(window, onEvent);
  }

  const connection = new Connection({
    onCommit: guarded((committed: Root) => {
      const { current: root, containerInfo } = committed;
      listenTo((containerInfo as { ownerDocument?: Page } | null)?.ownerDocument ?? currentPage());
      const recording = "_debugOwner" in root ? development : production;
      const interaction =
        recording === development ? interactions.behind(root) : recording.interactionOf("", null);
      countCommit(root, recording, interaction);
      fingerprints?.onCommit(committed);
      destination.onChange?.();
    }),
    onSchedule: guarded((root: Root, element: unknown) => fingerprints?.onSchedule(root, element)),
  });
  listenTo(currentPage());
  if (!node) setTimeout(() => connection.check(), FIRST_CHECK_MS);
  else if (!isInTest) node.on("exit", () => connection.check());

  return {
    read() {
      connection.check();
      return JSON.parse(JSON.stringify(current())) as Profile;
    },
    save() {
      connection.check();
      destination.save();
    },
    reset() {
      current().reset();
      interactions.forget();
      if (!current().isEmpty) destination.onChange?.();
    },
  };
}

globalThis.inlineMemoProfile ??= start();
