const { generateComponent } = require("./component");
const { createRandom } = require("./random");

const FLAVOURS = ["hooks", "inline"];

function forwardRun(random) {
  const command = random.pick(["to-inline", "wrap-props", "migrate", "migrate"]);
  const flags = {
    ...(command !== "wrap-props" && random.chance(0.35) && { shared: true }),
    ...(command !== "wrap-props" && random.chance(0.15) && { allow: "eager-evaluation" }),
    ...(command !== "to-inline" && random.chance(0.4) && { targets: "all" }),
    ...(command !== "to-inline" && random.chance(0.35) && { props: random.pick(["*", "value,style,on*"]) }),
    ...(random.chance(0.15) && { "explicit-keys": true }),
  };
  return { command, flags };
}

/** A module and the commands to run on it in turn, as `{ source, fileName, runs: [{ command, flags }] }`. */
function generateCase(flavour, seed) {
  const random = createRandom(`${flavour} ${seed}`);
  const unwrap = random.chance(flavour === "inline" ? 0.4 : 0.2);
  const back = { command: "from-inline", flags: unwrap ? { unwrap } : {} };
  const runs = flavour === "hooks" ? [forwardRun(random), back] : [back];
  return { ...generateComponent(random, flavour, { unwrap }), runs };
}

module.exports = { FLAVOURS, generateCase };
