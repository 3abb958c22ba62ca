const { useSyncExternalStore } = require("react");

/** A store that no library table knows: one object, changed in place. See `World` in probe.d.ts. */
function createWorld(expensive) {
  const world = {
    size: 1,
    isOpen: true,
    widths: [10, 20, 30],
    box: { left: 0 },
    pick: { name: "first" },
    get pickedName() {
      return this.pick.name;
    },
    get audited() {
      return expensive(this.size);
    },
    describe() {
      return `${this.size} ${this.box.left} ${this.widths}`;
    },
  };

  // One at a time, since a missing dependency hides when everything changes at once.
  const changes = [
    (store) => store.size++,
    (store) => store.widths.forEach((_, index) => store.widths[index]++),
    (store) => (store.pick = null),
    (store) => store.box.left++,
    (store) => (store.isOpen = !store.isOpen),
    (store) => (store.pick = { name: `pick ${store.size}` }),
  ];
  const listeners = new Set();
  let version = 0;

  function changeWorld(store) {
    changes[version++ % changes.length](store);
    listeners.forEach((listener) => listener());
  }

  function subscribe(listener) {
    listeners.add(listener);
    return () => listeners.delete(listener);
  }

  function useWorld() {
    useSyncExternalStore(subscribe, () => version);
    return world;
  }

  return { world, changeWorld, useWorld };
}

module.exports = { createWorld };
