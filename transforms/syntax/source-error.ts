/** A file that cannot be processed. The message gives the cause, and the line when there is one. */
export class SourceError extends Error {}
