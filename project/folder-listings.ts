import { existsSync, readdirSync, realpathSync } from "node:fs";
import { basename, dirname, join, sep } from "node:path";
import { remembering } from "../transforms/syntax/collections";
import { unlessBroken } from "./packages/files";
import { readManifest } from "./packages/manifest";

export const EXTENSIONS = [".tsx", ".ts", ".jsx", ".js", ".mts", ".mjs", ".cts", ".cjs"];

interface Listing {
  realPath: string;
  /** The names of the regular files. */
  files: Set<string>;
  /** Of all entries. */
  stems: Set<string>;
}

/** "elsewhere" is a link into a workspace, or the package that the importer belongs to. */
export type PackagePlace = "installed" | "missing" | "elsewhere";

/** Most imports are plain enough to settle from folder listings, many times quicker than a resolver does. */
export class FolderListings {
  private readonly listingOf = remembering(list);
  private readonly packageNameIn = remembering((directory: string) =>
    unlessBroken(() => readManifest(directory)?.name),
  );
  private readonly placesOf = remembering((name: string) =>
    remembering((directory: string) => this.findPackage(name, directory)),
  );

  /** The file that a path names without its extension. */
  fileAt(target: string): string | undefined {
    const { realPath, files } = this.listingOf(dirname(target));
    const name = basename(target);
    const extension = EXTENSIONS.find((one) => files.has(name + one));
    return extension && join(realPath, name + extension);
  }

  /** The index file of a folder that has no package.json to name another. */
  indexIn(folder: string): string | undefined {
    return this.listingOf(folder).files.has("package.json") ? undefined : this.fileAt(join(folder, "index"));
  }

  /** False if nothing has this name, with any extension. */
  mayExist(target: string): boolean {
    return target === dirname(target) || this.listingOf(dirname(target)).stems.has(stemOf(basename(target)));
  }

  placeOf(packageName: string, directory: string): PackagePlace {
    // Yarn's Plug'n'Play has no node_modules.
    return process.versions.pnp ? "elsewhere" : this.placesOf(packageName)(directory);
  }

  private findPackage(name: string, directory: string): PackagePlace {
    const { files, stems } = this.listingOf(directory);
    if (files.has("package.json") && this.packageNameIn(directory) === name) return "elsewhere";
    const folder = join(directory, "node_modules", name);
    if (stems.has("node_modules") && existsSync(folder)) {
      return realpathSync.native(folder).split(sep).includes("node_modules") ? "installed" : "elsewhere";
    }
    return directory === dirname(directory) ? "missing" : this.placesOf(name)(dirname(directory));
  }
}

/** In lower case, as some file systems ignore case. */
const stemOf = (name: string): string => name.replace(/[.?#].*/s, "").toLowerCase();

function list(directory: string): Listing {
  try {
    const realPath = realpathSync.native(directory);
    const entries = readdirSync(realPath, { withFileTypes: true });
    return {
      realPath,
      files: new Set(entries.filter((entry) => entry.isFile()).map(({ name }) => name)),
      stems: new Set(entries.map(({ name }) => stemOf(name))),
    };
  } catch {
    return { realPath: "", files: new Set(), stems: new Set() };
  }
}
