// The gates mostly report nothing. This shows that each can fail.
const { lostComments, newHookViolations, newPresetMessages, newlyUncompiled } = require("./support/gates");

const component = (body) => `const App = ({ user, id }) => {\n${body}\nreturn <b>{value}</b>;\n};\n`;
const faults = (gate, before, after) => gate(component(before), component(after), "App.tsx");
const hook = (deps) => `const value = useMemo(() => [user.name, id], [${deps}]);`;

test("a lost comment is found beside its twin, and one that is only indented anew is not", () => {
  expect(faults(lostComments, "// twice\n// twice\n/* a\n b */", "/* a\n     b */\n// twice")).toEqual([
    "3: twice",
  ]);
});

test("only violations of rules-of-hooks that the original lacked are counted", () => {
  const early = "if (id) useRef();";
  expect(faults(newHookViolations, early, `\n${early}`)).toEqual([]);
  expect(faults(newHookViolations, early, `${early}\n${early}`)).toEqual([
    expect.stringMatching(/^3: .*useRef/),
  ]);
});

test("the preset's warnings count, and so do the errors of its compiler rules", () => {
  const complete = hook("user.name, id");
  expect(faults(newPresetMessages, hook("id"), `\n${hook("id")}`)).toEqual([]);
  expect(faults(newPresetMessages, complete, hook("id"))).toContainEqual(
    expect.stringMatching(/^2: .*missing dependency: 'user.name'/),
  );
  expect(faults(newPresetMessages, complete, hook("user.name, id, Boolean(user)"))).toContainEqual(
    expect.stringMatching(/simple expressions/),
  );
});

test("a function that React Compiler no longer compiles is named", () => {
  const [complete, computed] = [hook("user.name, id"), hook("user.name, id, Boolean(user)")];
  expect(faults(newlyUncompiled, complete, computed)).toEqual([expect.stringMatching(/^1: .*refuses App/)]);
  expect(faults(newlyUncompiled, computed, computed)).toEqual([]);
  expect(faults(newlyUncompiled, computed, complete)).toEqual([]);
});
