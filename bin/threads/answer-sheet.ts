import { type Answer, COMPILES, type Question } from "../../project/types/question";

export interface Answered {
  question: Question;
  answer: Answer;
}

/** Thrown when a file cannot be worked out further until its open questions are answered. */
export class AnswersPending extends Error {}

/** Stands in for the compiler while one file is worked out, so that many files' questions can be asked at once. */
export class AnswerSheet {
  readonly open: Question[] = [];

  constructor(private readonly answered: Answered[] = []) {}

  /** Most rewrites compile, so the first pass assumes it. If that holds, the file needs no second pass. */
  ask(questions: Question[]): Answer[] {
    const known = questions.map((question) => this.answerTo(question));
    this.open.push(...questions.filter((_, index) => !known[index]));
    if (this.open.length > 0 && this.answered.length > 0) throw new AnswersPending();
    return known.map((answer) => answer ?? COMPILES);
  }

  private answerTo({ before, after }: Question): Answer | undefined {
    return this.answered.find(({ question }) => question.after === after && question.before === before)
      ?.answer;
  }
}
