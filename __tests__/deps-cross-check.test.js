const { parser } = require("typescript-eslint");
const { crossCheckDeps } = require("./support/deps-cross-check");

const component = (body) => `function App(props) {\n  const { user, id } = props;\n${body}\n}\n`;
const stage = (before, after) => ({
  rewrites: [{ path: "App.tsx", before: component(before), after: component(after) }],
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
