import type { Project } from "../../plan/project";
import { cached } from "../../syntax/cache";
import type { SourceFile } from "../../syntax/source-file";

const GETTER = /\bget [\w$]+\(/;

/** The names of the getters that the file's package declares. */
export const gettersAround = cached((file: SourceFile, project: Project): Set<string> => {
  const texts = [
    file.text,
    ...project.modulesMatching(file.path, GETTER).map((path) => project.readModule(path)?.text ?? ""),
  ];
  return new Set(texts.flatMap((text) => text.match(/(?<=\bget )[\w$]+(?=\()/g) ?? []));
});
