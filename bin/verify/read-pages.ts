// Plays the recorder's logs back, and keeps the page of each step.
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { type ElementEntry, type Entry, FINGERPRINT_SUFFIX } from "../../record/fingerprint-format";

/** An element with all below it. Equal ones are one object, across steps and runs. */
export interface Tree {
  id: number;
  tag: string;
  /** The component that shows it and those above, innermost first. Empty if React did not make it. */
  components: string[];
  hashes: ElementEntry["hashes"];
  children: Tree[];
  /** How many hashes it holds, with those below. */
  size: number;
}

export interface Shown {
  tree: Tree;
  /** Such as `before click 2, on <button> in Toolbar, in "saves a note"`. */
  step: string;
  /** Within its scene. */
  order: number;
}

/** What the pages of one run showed. */
export interface Seen {
  /** By step. Tests without a name, or with the same, share their steps. */
  pages: Map<string, Shown[]>;
  /** Those at which React was at work. They are not among the pages. */
  busySteps: number;
  /** The names of the components, by the hash of their code. */
  code: Map<number, string>;
}

export class PageReader {
  private readonly trees = new Map<string, Tree>();

  read(folder: string): Seen {
    const seen: Seen = { pages: new Map(), busySteps: 0, code: new Map() };
    for (const name of readdirSync(folder).filter((one) => one.endsWith(FINGERPRINT_SUFFIX))) {
      const playback = new Playback(seen, this.trees);
      // The last line is empty, or was cut short when its process was ended.
      const lines = readFileSync(path.join(folder, name), "utf8").split("\n").slice(0, -1);
      for (const line of lines) playback.play(JSON.parse(line) as Entry);
      playback.finish();
    }
    return seen;
  }
}

class Playback {
  private readonly components = new Map<number | null, string[]>();
  private readonly elements = new Map<number, ElementEntry>();
  private readonly parents = new Map<number, number>();
  private readonly current = new Map<number, Tree>();
  private readonly scenes = new Map<number, { title: string; steps: number }>();

  constructor(
    private readonly seen: Seen,
    private readonly trees: Map<string, Tree>,
  ) {}

  play(entry: Entry): void {
    switch (entry.kind) {
      case "component":
        this.seen.code.set(entry.code, entry.name);
        this.components.set(entry.id, [entry.name, ...(this.components.get(entry.parent) ?? [])]);
        return;
      case "element":
        return this.replace(entry);
      case "scene":
        this.scenes.set(entry.page, { title: entry.title, steps: 0 });
        return;
      case "step":
        if (entry.isBusy) this.seen.busySteps++;
        else this.step(entry.page, entry.key, entry.label);
        return;
      case "end":
        return this.end(entry.page);
    }
  }

  finish(): void {
    for (const page of this.scenes.keys()) this.end(page);
  }

  private replace(element: ElementEntry): void {
    this.elements.set(element.id, element);
    for (const child of element.children) this.parents.set(child, element.id);
    let id: number | undefined = element.id;
    while (id !== undefined && this.current.delete(id)) id = this.parents.get(id);
  }

  private end(page: number): void {
    this.step(page, "end", "at the end");
    this.scenes.delete(page);
  }

  private step(page: number, key: string, label: string): void {
    const scene = this.scenes.get(page);
    const tree = this.treeOf(page);
    if (!scene || !tree) return;
    const { title } = scene;
    const sameStep = this.seen.pages.get(`${title}\n${key}`) ?? [];
    sameStep.push({ tree, step: title ? `${label}, in "${title}"` : label, order: scene.steps++ });
    this.seen.pages.set(`${title}\n${key}`, sameStep);
  }

  private treeOf(id: number): Tree | undefined {
    const element = this.elements.get(id);
    if (!element || this.current.has(id)) return this.current.get(id);
    const { tag, hashes } = element;
    const components = this.components.get(element.component) ?? [];
    const children = element.children.flatMap((child) => this.treeOf(child) ?? []);
    const key = JSON.stringify([
      tag,
      hashes,
      element.component && components,
      children.map((child) => child.id),
    ]);
    const size = children.reduce((sum, child) => sum + child.size, Object.keys(hashes).length);
    const tree = this.trees.get(key) ?? { id: this.trees.size, tag, components, hashes, children, size };
    this.trees.set(key, tree);
    this.current.set(id, tree);
    return tree;
  }
}
