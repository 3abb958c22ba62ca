import { Hub, type NodePath } from "@babel/traverse";
import type { Comment, File, Node, Program } from "@babel/types";
import { NodeIndex, pathAlong } from "./node-index";
import { isTypeScriptPath, parseSource } from "./parse";
import { endOf, firstIndexWhere, type Located, startingIn, startOf } from "./range";
import { buildScopes } from "./scopes";
import { SourceError } from "./source-error";

/** Text with line arithmetic. */
export class SourceText {
  private knownLineStarts: number[] | undefined;

  constructor(readonly text: string) {}

  textOf(located: Located): string {
    return this.text.slice(startOf(located), endOf(located));
  }

  positionOf(offset: number): { line: number; column: number } {
    const line = this.lineOf(offset);
    return { line, column: offset - this.lineStart(offset) + 1 };
  }

  lineOf(offset: number): number {
    return firstIndexWhere(this.lineStarts, (start) => start > offset);
  }

  lineStart(offset: number): number {
    return this.lineStarts[this.lineOf(offset) - 1] ?? 0;
  }

  nextLineStart(offset: number): number {
    return this.lineStarts[this.lineOf(offset)] ?? this.text.length;
  }

  /** Where the line's content ends, before its line break. */
  lineEnd(offset: number): number {
    let end = this.nextLineStart(offset);
    while (end > offset && /[\r\n]/.test(this.text.charAt(end - 1))) end--;
    return end;
  }

  indentAt(offset: number): string {
    const indent = /[ \t]*/y;
    indent.lastIndex = this.lineStart(offset);
    return indent.exec(this.text)?.[0] ?? "";
  }

  startsLine(offset: number): boolean {
    return this.lineStart(offset) + this.indentAt(offset).length >= offset;
  }

  endsLine(offset: number): boolean {
    const rest = /[ \t]*(?:[\r\n]|$)/y;
    rest.lastIndex = offset;
    return rest.test(this.text);
  }

  /** The line break of this line, or of the one before if it is the last, so mixed files stay as mixed. */
  lineBreakAt(offset: number): string {
    const own = this.text.slice(this.lineEnd(offset), this.nextLineStart(offset));
    const start = this.lineStart(offset);
    return own || (/\r\n$|[\r\n]$/.exec(this.text.slice(Math.max(0, start - 2), start))?.[0] ?? "\n");
  }

  private get lineStarts(): number[] {
    this.knownLineStarts ??= [
      0,
      ...Array.from(this.text.matchAll(/\r\n?|\n/g), (match) => match.index + match[0].length),
    ];
    return this.knownLineStarts;
  }
}

/** A parsed file. Scopes are built only when something asks for `program`. */
export class SourceFile extends SourceText {
  readonly ast: File;
  readonly comments: Comment[];
  readonly isTypeScript: boolean;
  /** Answers about this file, by question. See `cached`. */
  readonly cache = new Map<object, unknown>();
  /** Where a place is in the file that the user has. The runner replaces it for the output of an earlier transform. */
  originalPositionOf = (offset: number): { line: number; column: number } => this.positionOf(offset);
  private nodeIndex: NodeIndex | undefined;
  private programPath: NodePath<Program> | undefined;

  constructor(
    readonly path: string,
    text: string,
  ) {
    super(text);
    this.ast = parseSource(path, text);
    this.comments = this.ast.comments ?? [];
    this.isTypeScript = isTypeScriptPath(path);
  }

  /** Babel, unlike TypeScript, takes an `export` inside a namespace for the mark of a module. */
  get isScript(): boolean {
    const { sourceType, body } = this.ast.program;
    const has = (pattern: RegExp): boolean => body.some(({ type }) => pattern.test(type));
    return sourceType === "script" || (has(/^TSModule/) && !has(/^(?:TS)?(?:Import|Export)/));
  }

  get index(): NodeIndex {
    return (this.nodeIndex ??= new NodeIndex(this.ast.program));
  }

  get program(): NodePath<Program> {
    this.programPath ??= buildScopes(this.ast, this.text, this.index, new FileHub(this));
    return this.programPath;
  }

  /** The paths of the nodes of these types that match, in source order. Without a match, no scopes are built. */
  findAll<Found extends Node>(
    types: readonly Found["type"][],
    matches?: (node: Found) => boolean,
  ): NodePath<Found>[] {
    const trails = this.index.ofTypes(types, matches as (node: Node) => boolean);
    return trails.map((trail) => pathAlong(trail, this.program) as NodePath<Found>);
  }

  commentsIn(range: Located): Comment[] {
    return startingIn(this.comments, range);
  }
}

/** For an imported module, whose faults must not fail its importers. */
export function parseIfPossible(path: string, text: string): SourceFile | undefined {
  try {
    const file = new SourceFile(path, text);
    // The index refuses a tree that is too deep to walk.
    return file.index && file;
  } catch (error) {
    if (error instanceof SourceError) return undefined;
    throw error;
  }
}

/** Babel hands a path's hub on to all the paths below it. */
class FileHub extends Hub {
  constructor(readonly sourceFile: SourceFile) {
    super();
  }
}

export const fileOf = (path: NodePath): SourceFile => (path.hub as FileHub).sourceFile;

/** "on line 3", or "on line 3 of Tab.jsx" if that is not the file that the reader is looking at. */
export function placeOf(path: NodePath, from: SourceFile): string {
  const file = fileOf(path);
  const name = file.path === from.path ? "" : ` of ${file.path.split(/[\\/]/).at(-1)}`;
  return `on line ${file.originalPositionOf(startOf(path)).line}${name}`;
}
