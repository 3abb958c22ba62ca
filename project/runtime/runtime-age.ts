import { LIBRARY } from "../../transforms/plan/options";
import { CURRENT, type RuntimeAge } from "../../transforms/plan/project/runtime";
import { declarationFor, localFolderOf } from "../packages/declaration";
import { textOf } from "../packages/files";
import { findInstalledCopy, kindOfCopy, vendorDirectoryOf } from "../packages/library-copy";
import { readManifest } from "../packages/manifest";
import { installRootOf } from "../packages/workspace";
import { displayPath } from "../paths";
import type { RuntimeStatus } from "../runtime-status";
import { isBefore } from "./shipped";
import { readStamp } from "./source-text";
import { editedFilesIn, isVendoredBefore, usesVendoredCopy } from "./vendored-copy";

const FIRST_WITH_LAZY = "0.3.0";
const LACKS = "has no `.lazy` or `.handler`";
const SET_UP = "Run `inline-memo-codemod setup`.";
const SET_UP_AND_INSTALL = "Run `inline-memo-codemod setup`, and the install command that it names.";

/** Of the package, as seen from a folder with this status. */
export function ageOfPackage({ kind, packageDirectory, problem }: RuntimeStatus): RuntimeAge {
  if (problem) {
    return { kind: "unknown", why: `The runtime cannot be told: ${problem}`, remedy: "Mend that file." };
  }
  if (kind === "published") {
    return { kind: "old", why: `The published ${LIBRARY} 0.2.0 ${LACKS}.`, remedy: SET_UP_AND_INSTALL };
  }
  if (kind !== "corrected" || packageDirectory === undefined) return CURRENT;
  return usesVendoredCopy(packageDirectory)
    ? ageOfVendored(packageDirectory)
    : ageOfOtherCopy(packageDirectory);
}

function ageOfVendored(directory: string): RuntimeAge {
  const vendor = vendorDirectoryOf(installRootOf(directory));
  const { version } = readManifest(vendor) ?? {};
  const isEdited = editedFilesIn(vendor).length > 0;
  if (isBefore(FIRST_WITH_LAZY, version)) {
    return olderCopy(`${displayPath(vendor)}/`, String(version), isEdited, SET_UP_AND_INSTALL);
  }
  if (!isVendoredBefore(FIRST_WITH_LAZY, findInstalledCopy(directory))) return CURRENT;
  const why = `node_modules still holds an older runtime, which ${LACKS}.`;
  return { kind: isEdited ? "old" : "updatable", why, remedy: "Install your packages again." };
}

/** A patched copy, a fork, or a vendored copy in a place of the project's choosing. */
function ageOfOtherCopy(directory: string): RuntimeAge {
  const declaration = declarationFor(directory, installRootOf(directory));
  const copy = (declaration && localFolderOf(declaration)) ?? findInstalledCopy(directory);
  const isOld = copy === undefined || isBefore(FIRST_WITH_LAZY, readManifest(copy)?.version);
  if (!isOld && kindOfCopy(copy) === "vendored") return CURRENT;
  return {
    kind: isOld ? "old" : "unknown",
    why: `The project's own copy of ${LIBRARY} ${isOld ? LACKS : "may lack `.lazy` and `.handler`"}.`,
    remedy: SET_UP_AND_INSTALL,
  };
}

export function ageOfSource(file: string): RuntimeAge {
  const { version = "", recorded, fingerprint } = readStamp(textOf(file));
  if (!isBefore(FIRST_WITH_LAZY, version)) return CURRENT;
  return olderCopy(displayPath(file), version, fingerprint !== recorded, SET_UP);
}

function olderCopy(name: string, version: string, isEdited: boolean, remedy: string): RuntimeAge {
  const why = `${name} holds runtime ${version}, which ${LACKS}.`;
  if (!isEdited) return { kind: "updatable", why, remedy };
  return {
    kind: "old",
    why: `${why} It was edited, so no run replaces it.`,
    remedy: "Run `inline-memo-codemod setup --force`, and make your edits again.",
  };
}
