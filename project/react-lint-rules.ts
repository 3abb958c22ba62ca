// eslint-plugin-react-hooks has a React Compiler of its own inside. It may be newer than the build's, and find more.

/** These rules parse the text themselves and report as they are created, so they run without ESLint. */
export interface LintRule {
  create(context: object): unknown;
}

export interface LintPlugin {
  rules?: Record<string, LintRule>;
  configs?: { recommended?: { rules?: Record<string, unknown> } };
}

export interface Report {
  message: string;
  start?: { line: number; column: number };
}

const WITHOUT_COMPILER = new Set(["rules-of-hooks", "exhaustive-deps"]);

/** The rules pass over a file whose syntax tree has no component at the top. They use the tree for nothing else. */
const WITH_COMPONENT = { body: [{ type: "FunctionDeclaration", id: { name: "Component" } }] };

/** Those of the recommended preset. Older versions of the plugin have none. */
export function compilerRulesOf({ rules, configs }: LintPlugin): LintRule[] {
  return Object.keys(configs?.recommended?.rules ?? {})
    .map((id) => id.replace("react-hooks/", ""))
    .filter((name) => !WITHOUT_COMPILER.has(name))
    .flatMap((name) => rules?.[name] ?? []);
}

export function lint(text: string, filename: string, rules: LintRule[]): Report[] {
  const reports: Report[] = [];
  const context = {
    filename,
    options: [],
    sourceCode: { text, ast: WITH_COMPONENT, getAllComments: () => [] },
    // A message is a heading such as "Error:", a sentence, and below them an essay.
    report: ({ message, loc }: { message: string; loc?: Pick<Report, "start"> }) =>
      reports.push({ message: message.replace(/^[\w ]+: |\n[^]*/g, ""), start: loc?.start }),
  };
  for (const rule of rules) rule.create(context);
  return reports;
}
