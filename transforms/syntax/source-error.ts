/** A line and a column, both counted from 1. */
export interface Position {
  line: number;
  column: number;
}

/** A file that cannot be processed. The message gives the cause. */
export class SourceError extends Error {
  constructor(
    message: string,
    readonly position?: Position,
  ) {
    super(message);
  }
}
