import { withSlashes } from "../paths";
import { type AmbientFiles, ambientFilesAmong, siblingOf } from "./ambient-files";
import type { Compiler, Program } from "./compiler";
import type { Answer, Question } from "./question";

const MODULE_NOT_FOUND = [2307, 2792, 7016];

/** A project in a compiler, in which other texts for its files are tried. */
export class LoadedProject {
  private readonly ambient: AmbientFiles;
  private trialCount = 0;

  constructor(private readonly compiler: Compiler) {
    this.ambient = ambientFilesAmong(compiler.fileNames);
  }

  /**
   * All texts go into one program, each as a sibling of its file, because working out the types of the
   * libraries costs far more than checking one more text.
   */
  answer(questions: Question[]): Answer[] {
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
    const program = this.compiler.load(
      [...this.ambient.roots, ...trials.keys()],
      new Map([...this.ambient.extracts, ...unwritten, ...trials]),
    );
    return placed.map((question) => compare(program, question));
  }

  close(): void {
    this.compiler.close();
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
