import type { ToolingAnswers } from "../transforms/plan/project/tooling";
import type { TsConfigs } from "./tsconfig";

export function createToolingAnswers(configs: TsConfigs): ToolingAnswers {
  return { hasAutomaticJsx: (filePath) => /^react-jsx/.test(configs.optionsFor(filePath).jsx ?? "") };
}
