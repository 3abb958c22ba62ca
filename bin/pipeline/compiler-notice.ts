import { createDiskProject } from "../../project/disk-project";
import { COMPILER_NOTICE, repeatsCompiler } from "../../transforms/registry/compiler-notice";
import { descriptorNamed } from "../../transforms/registry/registry";
import { notify } from "../output";
import type { Request } from "../request";

/** Once for a run, however many of its packages have the compiler. */
export function notifyOfReactCompiler(files: string[], { command, options }: Request): void {
  const [descriptor, project] = [descriptorNamed(command), createDiskProject(options)];
  if (files.some((file) => repeatsCompiler(descriptor, file, project))) notify(COMPILER_NOTICE);
}
