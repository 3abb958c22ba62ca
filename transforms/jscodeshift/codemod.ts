// The modules' public types. They import nothing, so that users need no @types package to compile against them.

/** The part of jscodeshift's API that is used. Its test helpers pass only some of it. */
export interface Api {
  jscodeshift?(source: string): unknown;
  stats?(name: string): void;
  report?(message: string): void;
}

/** `options` are the command's flags, in either spelling: `{ shared: true, maxLines: 10 }`. */
export type Codemod = (
  file: { path?: string; source: string },
  api?: Api,
  options?: Readonly<Record<string, unknown>>,
) => string;

/** `default` and `transform` are for callers that take the module apart. */
export type CodemodModule = Codemod & { default: Codemod; transform: { name: string; summary: string } };
