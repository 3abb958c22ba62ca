import { migrate } from "../migrate/descriptor";
import type { Project } from "../plan/project";
import { type Descriptor, stepsOf } from "../plan/transform";

export const COMPILER_NOTICE =
  "This project uses React Compiler, which already does this job: it memoizes inline values and handlers itself.";

/** Whether the command memoizes what the file's build memoizes anyway. */
export function repeatsCompiler(descriptor: Descriptor, filePath: string, project: Project): boolean {
  const migrates = stepsOf(descriptor).some((step) => migrate.steps.includes(step));
  return migrates && project.reactCompilerUseFor(filePath) === "compiler";
}
