const { testCases } = require("../support/cases");

const using = (above, declaration, read = "made") => `import { useMutation } from "@tanstack/react-query";
${above}
export function Row({ id }) {
  ${declaration}
  return <Child onClick={() => log(${read}, id)} />;
}`;
const skipped = (name, ...parts) => ({ name, code: using(...parts), skips: ["unstable-dependency"] });
const wrapped = (name, ...parts) => ({ name, code: using(...parts), has: "memo.childClick(" });

describe("a wrap that could never hit is not made", () => {
  testCases("wrap-props", [
    skipped("a mutation", "", "const made = useMutation({});", "made.mutate(id)"),
    skipped(
      "behind two hooks",
      "const useA = () => useMutation({});\nfunction useB() { return useA(); }",
      "const made = useB();",
    ),
    skipped(
      "behind a hook in an object",
      "const api = { useA: () => useMutation({}) };",
      "const made = api.useA();",
    ),
    skipped("behind another name", "const useA = useMutation;", "const made = useA({});"),
    skipped("the literal of a hook", "const useA = () => ({ open: true });", "const made = useA();"),
    skipped("a function in it", "const useA = () => ({ made: () => 1 });", "const { made } = useA();"),
    skipped(
      "a callback that lists such a value",
      "",
      "const m = useMutation({});\nconst made = useCallback(() => m, [m]);",
    ),
    wrapped("but the function of a mutation holds", "", "const { mutate: made } = useMutation({});"),
    wrapped(
      "so does a memoized literal",
      "const useA = () => useMemo(() => ({}), []);",
      "const made = useA();",
    ),
    wrapped("a constant", "const NONE = {};\nconst useA = () => NONE;", "const made = useA();"),
    wrapped(
      "what a closure keeps",
      "const make = () => { const one = {}; return () => one; };\nconst useA = make();",
      "const made = useA();",
    ),
    wrapped("a value that is new only sometimes", "const useA = (id) => id ?? {};", "const made = useA(id);"),
    wrapped("or only when a condition holds", "const useA = (id) => id && {};", "const made = useA(id);"),
    wrapped(
      "and a number made from a new object",
      "",
      "const m = { id };\nconst made = useMemo(() => m.id + 1, [m]);",
    ),
  ]);
});
