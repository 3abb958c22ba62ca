// The corpus run is outside the test run, and mostly prints zeros. This shows that its checks can fail.
const { parser } = require("typescript-eslint");
const { crossCheckDeps } = require("../bench/corpus/deps-cross-check");
const { lostComments, newHookViolations } = require("../bench/corpus/faults");

const component = (body) => `function App(props) {\n  const { user, id } = props;\n${body}\n}\n`;
const stage = (before, after) => ({
  rewrites: [{ path: "App.tsx", before: component(before), after: component(after) }],
});

test("a lost comment is found, and one that is only indented anew is not", () => {
  const rewrite = stage("// twice\n// twice\n/* a\n b */", "/* a\n     b */\n// twice");
  expect(lostComments(rewrite, parser)).toEqual(["App.tsx:4: twice"]);
});

test("only violations of rules-of-hooks that the original lacked are counted", () => {
  const before = "if (id) useRef();";
  expect(newHookViolations(stage(before, `\n${before}`), parser)).toEqual([]);
  expect(newHookViolations(stage(before, `${before}\nif (user) useMemo();`), parser)).toEqual([
    expect.stringMatching(/^App.tsx:4: .*useMemo/),
  ]);
});

test.each([
  ["same", "{ name: user?.name, id }, [id, user?.name]"],
  ["wider", "() => user.name, [user]"],
  ["propsMethod", "() => props.onSave(), [props.onSave]"],
  ["narrower", "() => user.greet(), [user.greet]"],
  ["omitted", "() => [\nid,\nuser], [user]"],
  ["extra", "() => id, [id, user]"],
])("the cross-check tells %s deps", (kind, callArguments) => {
  const after = `const memo = useInlineMemo();\nreturn <A a={memo.first({ id }, [id])} b={memo.second(${callArguments})} />;`;
  const kinds = Object.entries(crossCheckDeps(stage("", after), parser)).flatMap(([name, sites]) =>
    sites.map(() => name),
  );
  expect(kinds).toEqual(["same", kind]);
});
