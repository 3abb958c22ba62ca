// Where a component is, as far as a development build tells.
import type { Fiber } from "./fiber";
import type { RecordedComponent } from "./format";

type Place = Pick<RecordedComponent, "file" | "line">;

/** The end of `at Row (http://localhost/row.tsx:3:5)`, or of `Row@http://localhost/row.tsx:3:5`. */
const FRAME = /^(?:\s*at (?:[^(]*? \()?|[^@]*@)(.+):(\d+):\d+\)?$/;
const CALL_OF_COMPONENT = /react.stack.bottom.frame/;

/** Development builds of JSX pass each element's place, which holds even where files are bundled. */
export function placeIn(code: string): Place {
  const [, file, line] = /\bfileName: ?"([^"]+)",\s*lineNumber: ?(\d+)/.exec(code) ?? [];
  return placeAt(file, line);
}

/** An element tells where the component that wrote it is. */
export function placeOfOwner({ _debugSource: source, _debugStack: error }: Fiber): Place {
  if (source) return placeAt(source.fileName, source.lineNumber);
  const stack = error?.stack;
  // React 19 takes only so many stacks a second, and gives the other elements a stand-in.
  if (typeof stack !== "string" || stack.includes("UnknownOwner")) return {};
  const frames = stack.split("\n").filter((line) => FRAME.test(line));
  const bottom = frames.findIndex((frame) => CALL_OF_COMPONENT.test(frame));
  // If the stack is cut short, the caller of `jsx` has to do.
  const [, file, line] = FRAME.exec(frames[bottom > 1 ? bottom - 1 : 1] ?? "") ?? [];
  return placeAt(file, line);
}

function placeAt(url: string | undefined, line: string | number | undefined): Place {
  if (!url) return {};
  // Metro writes a query as `//&platform=ios`.
  const file = url.replace(/^[\w-]+:\/\/[^/]*|(?:\?|\/\/&).*$/g, "").replace(/\\+/g, "/");
  return { file, line: Number(line) };
}
