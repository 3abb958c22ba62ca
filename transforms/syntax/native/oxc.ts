import type { Program, Span } from "@oxc-project/types" with { "resolution-mode": "import" };

export interface Comment extends Span {
  type: "Line" | "Block";
  value: string;
}

/** What is used of oxc-parser. Its own types are not imported, as the build has to work where it is not installed. */
export interface Oxc {
  visitorKeys: Record<string, string[]>;
  parseSync(
    name: string,
    text: string,
    options: object,
  ): { program: Program; comments: Comment[]; errors: unknown[] };
}
