import { addHook } from "../add-hook/descriptor";
import { check } from "../check/descriptor";
import { explicitKeys } from "../explicit-keys/descriptor";
import { fromInline } from "../from-inline/descriptor";
import { migrate } from "../migrate/descriptor";
import { optimize } from "../optimize/descriptor";
import type { Descriptor } from "../plan/transform";
import { toInline } from "../to-inline/descriptor";
import { wrapProps } from "../wrap-props/descriptor";

/** Every command that reads source files, in the order of `--help`. */
export const DESCRIPTORS: Descriptor[] = [
  toInline,
  wrapProps,
  migrate,
  optimize,
  fromInline,
  addHook,
  explicitKeys,
  check,
];

export function descriptorNamed(name: string): Descriptor {
  const descriptor = DESCRIPTORS.find((candidate) => candidate.name === name);
  if (!descriptor) throw new Error(`No transform is named "${name}".`);
  return descriptor;
}
