import type * as t from "@babel/types";
import { editList } from "../../edit/lists";
import type { TextEdit } from "../../plan/text-edit";
import type { SourceFile } from "../../syntax/source-file";

/** Adds the types that annotations name to the imports of the modules that export them. */
export class TypeImports {
  private readonly added = new Map<t.ImportDeclaration, Set<string>>();

  constructor(private readonly file: SourceFile) {}

  add(declaration: t.ImportDeclaration, name: string): string {
    this.added.set(declaration, new Set([...(this.added.get(declaration) ?? []), name]));
    return name;
  }

  get edits(): TextEdit[] {
    return [...this.added].flatMap(([{ specifiers, importKind }, names]) => {
      const named = specifiers.filter(({ type }) => type === "ImportSpecifier");
      return editList(
        this.file,
        named,
        new Set(),
        [...names].map((name) => (importKind === "type" ? name : `type ${name}`)),
      );
    });
  }
}
