import type { TypeChecker } from "../transforms/plan/project/types";
import { groupBy } from "../transforms/syntax/collections";
import { findTypeScript, TypeService } from "./type-service";

/** Thrown when a question has been put aside. Transform the file again after `answerAll`. */
export class TypesPending extends Error {}

interface Question {
  configPath: string;
  compilerPath: string;
  path: string;
  text: string;
}

/** The questions for the projects' compilers. Those of many files cost little more than those of one. */
export class TypeQuestions {
  private readonly compilers = new Map<string, string | undefined>();
  private readonly answers = new Map<string, Map<string, number[]>>();
  private open: Question[] = [];
  // A loaded project is large, so only the latest is kept.
  private latest: { configPath: string; service: TypeService } | undefined;

  constructor(private readonly mode: "at-once" | "in-batches") {}

  checkerFor(path: string, configPath: string): TypeChecker | undefined {
    if (!this.compilers.has(configPath)) this.compilers.set(configPath, findTypeScript(configPath));
    const compilerPath = this.compilers.get(configPath);
    if (!compilerPath) return undefined;
    return {
      findNewErrors: (before, afters) => {
        const unknown = [...new Set([before, ...afters])].filter(
          (text) => !this.answers.get(path)?.has(text),
        );
        for (const text of unknown) this.open.push({ configPath, compilerPath, path, text });
        if (unknown.length > 0 && this.mode === "in-batches") throw new TypesPending();
        this.answerAll();
        const codesOf = (text: string): number[] => this.answers.get(path)?.get(text) ?? [];
        return afters.map((after) => hasMoreOfAny(codesOf(after), codesOf(before)));
      },
    };
  }

  answerAll(): void {
    for (const [configPath, questions] of groupBy(this.open.splice(0), (question) => question.configPath)) {
      const [{ compilerPath }] = questions as [Question];
      if (this.latest?.configPath !== configPath) {
        this.latest = { configPath, service: new TypeService(configPath, compilerPath) };
      }
      const codes = this.latest.service.errorCodesOf(questions);
      questions.forEach(({ path, text }, index) => {
        this.answers.set(
          path,
          (this.answers.get(path) ?? new Map<string, number[]>()).set(text, codes[index] ?? []),
        );
      });
    }
  }

  /** Drops what is known and what is open, to free the texts. */
  forget(): void {
    this.answers.clear();
    this.open = [];
  }
}

/** Positions move and messages quote types, so errors are told apart by their codes. */
function hasMoreOfAny(codes: number[], earlierCodes: number[]): boolean {
  const count = (list: number[], code: number): number => list.filter((other) => other === code).length;
  return codes.some((code) => count(codes, code) > count(earlierCodes, code));
}
