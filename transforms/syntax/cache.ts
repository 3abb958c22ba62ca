import type { NodePath } from "@babel/traverse";
import { fileOf, SourceFile } from "./source-file";

/** A file, a place in one, or something with such a place, as a binding or a component has. */
type Subject = SourceFile | NodePath | { path: NodePath };

/**
 * Remembers each answer in the file that it is about. Trees are never edited, so answers stay true.
 * Further arguments must be the same for a whole run, as the project is.
 * A question that leads back to itself gets the answer `inCycle` there.
 */
export function cached<Key extends Subject, Value, Rest extends unknown[] = []>(
  compute: (key: Key, ...rest: Rest) => Value,
  inCycle?: NoInfer<Value>,
): (key: Key, ...rest: Rest) => Value {
  return (key, ...rest) => {
    const { cache } = fileAbout(key);
    let answers = cache.get(compute) as Map<Key, Value> | undefined;
    if (!answers) cache.set(compute, (answers = new Map()));
    if (!answers.has(key)) {
      if (inCycle !== undefined) answers.set(key, inCycle);
      answers.set(key, compute(key, ...rest));
    }
    return answers.get(key) as Value;
  };
}

function fileAbout(subject: Subject): SourceFile {
  return subject instanceof SourceFile ? subject : fileOf("hub" in subject ? subject : subject.path);
}
