import { remembering } from "../../transforms/syntax/collections";
import { withSlashes } from "../paths";
import { type AmbientFiles, ambientFilesAmong, siblingOf } from "./ambient-files";
import { ClassicCompiler } from "./classic-compiler";
import type { Compiler, Program } from "./compiler";
import { NativeCompiler } from "./native-compiler";
import { type Answer, COMPILES, type Question } from "./question";

const COMPILERS = { native: NativeCompiler, classic: ClassicCompiler };
const MODULE_NOT_FOUND = [2307, 2792, 7016];

interface Loaded {
  configPath: string;
  compiler: Compiler;
  ambient: AmbientFiles;
}

/** Answers with the first compiler that works. A loaded project is large, so only the latest is kept. */
export class TypeService {
  private latest: Loaded | undefined;
  private trialCount = 0;
  /** For a tsconfig: the error of each compiler that has failed on it, in the order tried. */
  private readonly failuresOf = remembering<string, string[]>(() => []);

  /** The questions are all about one tsconfig's files. */
  answer(questions: Question[]): Answer[] {
    if (!questions[0]) return [];
    const { configPath, compilers } = questions[0];
    const failures = this.failuresOf(configPath);
    for (const choice of compilers.slice(failures.length)) {
      try {
        if (this.latest?.configPath !== configPath) {
          this.close();
          const compiler = new COMPILERS[choice.kind](configPath, choice);
          this.latest = { configPath, compiler, ambient: ambientFilesAmong(compiler.fileNames) };
        }
        return this.tryTexts(questions, this.latest);
      } catch (error) {
        failures.push(error instanceof Error ? error.message : String(error));
        this.close();
      }
    }
    return questions.map(() => ({ ...COMPILES, failure: failures.at(-1) }));
  }

  close(): void {
    this.latest?.compiler.close();
    this.latest = undefined;
  }

  /**
   * All texts go into one program, each as a sibling of its file, because working out the types of the
   * libraries costs far more than checking one more text.
   */
  private tryTexts(questions: Question[], { compiler, ambient }: Loaded): Answer[] {
    const trials = new Map<string, string>();
    const names = new Map<string, string>();
    const place = (path: string, text: string): string => {
      const key = `${path}\0${text}`;
      const name = names.get(key) ?? siblingOf(withSlashes(path), `trial-${this.trialCount++}`);
      names.set(key, name);
      trials.set(name, text);
      return name;
    };
    const placed = questions.map((question) => ({
      ...question,
      before: place(question.path, question.before),
      after: place(question.path, question.after),
    }));
    const unwritten = questions
      .flatMap((question) => question.unwritten)
      .map(({ path, text }) => [withSlashes(path), text] as const);
    const program = compiler.load(
      [...ambient.roots, ...trials.keys()],
      new Map([...ambient.extracts, ...unwritten, ...trials]),
    );
    return placed.map((question) => compare(program, question));
  }
}

/** The text from before is checked only if there is something to compare with, which in a sound project is rare. */
function compare(program: Program, { before, after }: Question): Answer {
  const codes = program.errorCodesOf(after);
  // A new import of a package without types is no reason against a form.
  const errors = codes.filter((code) => !MODULE_NOT_FOUND.includes(code));
  return {
    addsErrors: errors.length > 0 && hasMoreOfAny(errors, program.errorCodesOf(before)),
    missesImports: codes.some((code) => MODULE_NOT_FOUND.includes(code)),
  };
}

/** Positions move and messages quote types, so errors are told apart by their codes. */
function hasMoreOfAny(codes: number[], earlierCodes: number[]): boolean {
  const count = (list: number[], code: number): number => list.filter((other) => other === code).length;
  return codes.some((code) => count(codes, code) > count(earlierCodes, code));
}
