import { ClassicCompiler } from "./classic-compiler";
import type { CompilerChoice } from "./find-compilers";
import { LoadedProject } from "./loaded-project";
import { NativeCompiler } from "./native-compiler";
import { type Answer, COMPILES, type Question } from "./question";

const COMPILERS = { native: NativeCompiler, classic: ClassicCompiler };

/** Answers with the first compiler that works. A loaded project is large, so only the latest is kept. */
export class TypeService {
  private latest: { configPath: string; project: LoadedProject } | undefined;
  /** By tsconfig: the error of each compiler that has failed on it, in the order tried. */
  private readonly failures = new Map<string, string[]>();

  /** The questions are all about one tsconfig's files. */
  answer(questions: Question[]): Answer[] {
    if (!questions[0]) return [];
    const { configPath, compilers } = questions[0];
    const failures = this.failures.get(configPath) ?? [];
    this.failures.set(configPath, failures);
    for (const choice of compilers.slice(failures.length)) {
      try {
        return this.open(configPath, choice).answer(questions);
      } catch (error) {
        failures.push(error instanceof Error ? error.message : String(error));
        this.close();
      }
    }
    return questions.map(() => ({ ...COMPILES, failure: failures.at(-1) }));
  }

  close(): void {
    const project = this.latest?.project;
    this.latest = undefined;
    project?.close();
  }

  private open(configPath: string, choice: CompilerChoice): LoadedProject {
    if (this.latest?.configPath !== configPath) {
      this.close();
      this.latest = {
        configPath,
        project: new LoadedProject(new COMPILERS[choice.kind](configPath, choice)),
      };
    }
    return this.latest.project;
  }
}
