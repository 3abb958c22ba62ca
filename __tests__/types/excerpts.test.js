const { run } = require("../support/codemod");

const SOURCE = `import { Select } from "kit";
const base = 1;
const offset = base + 1;
function helper() { return 0; }
export const Unrelated = () => <Box style={{ top: 0 }}>{helper()}</Box>;
export const usePicker = () => <Select onChange={(at) => at + offset} />;
export function User() { return usePicker(); }
`;

test("the compiler sees what is in doubt, its users and what they use, and no other function", () => {
  const shown = [];
  const findNewErrors = (before, afters) => {
    shown.push(before, ...afters);
    return afters.map(() => false);
  };
  const project = { typeCheckerFor: () => ({ findNewErrors }) };
  const { output } = run("wrap-props", SOURCE, { project });

  const declaredIn = (text) => text.match(/(?<=^(?:export )?(?:const|function) )\w+/gm);
  const related = ["base", "offset", "usePicker", "User"];
  expect(shown.map(declaredIn)).toEqual([related, related]);
  expect(shown[1]).toContain("memo.selectChange(");
  expect(output).toContain("memo.boxStyle(");
  expect(declaredIn(output)).toEqual(declaredIn(SOURCE));
});
