const { run } = require("../support/codemod");
const { expectFixture, fixturesOf } = require("../support/fixtures");

describe.each(fixturesOf("check"))("check $name", (fixture) => {
  test("gives the marked findings and the expected repairs", () => expectFixture(fixture));

  test("leaves exactly the findings that it could not repair, and keeps CRLF", () => {
    const describe = ({ component, reason }) => `${component} ${reason}`;
    const left = fixture.convert(fixture.input).findings.filter(({ fixed }) => !fixed);
    const again = fixture.convert(fixture.output);
    expect(again.findings.map(describe)).toEqual(left.map(describe));
    expect(again.output).toBe(fixture.output);
    expect(fixture.convert(fixture.input.replaceAll("\n", "\r\n")).output).toBe(
      fixture.output.replaceAll("\n", "\r\n"),
    );
  });
});

/** A hook whose deps were incomplete moves as it is. */
const STALE_BEFORE = { "to-inline branches.tsx": ["alsoFirstId"] };

test.each(["to-inline", "wrap-props", "migrate"].flatMap(fixturesOf))(
  "check finds nothing new in the output of $command $name",
  (fixture) => {
    const { findings } = run("check", fixture.output, { fileName: fixture.inputPath, flags: fixture.flags });
    expect(findings.map(({ key }) => key)).toEqual(STALE_BEFORE[`${fixture.command} ${fixture.name}`] ?? []);
  },
);

test("migrate leaves a hook that lists only a live object, rather than write a call with a finding", () => {
  const sourceWith = (deps) => `import { useMemo } from "react";
import { observer } from "mobx-react-lite";
export default observer(function Bar({ ui }) {
  const style = useMemo(() => ({ left: ui.width }), [${deps}]);
  return <Panel style={style} />;
});`;
  expect(run("migrate", sourceWith("ui"))).toMatchObject({
    output: sourceWith("ui"),
    skipped: [{ reason: "incomplete-deps" }],
  });
  expect(run("migrate", sourceWith("ui.width")).output).toContain(
    "memo.style({ left: ui.width }, [ui.width])",
  );
});
