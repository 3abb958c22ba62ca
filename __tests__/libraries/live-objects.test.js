// Libraries whose objects change in place, or whose getters do something when they are read.
const { window } = require("../support/harness/dom");
const { withBabel } = require("./support/builds");
const { testProjects } = require("./support/projects");

// The alias that every web build of a React Native app has.
jest.mock("react-native", () => require("./support/react-native-web"), { virtual: true });

// A bundler defines the first, and a browser the second.
globalThis.__DEV__ = false;
window.matchMedia = () => ({ matches: false, addEventListener() {}, removeEventListener() {} });

/** The plugin switches itself off when it finds itself in a test. */
function unistylesPlugin() {
  const environment = jest.replaceProperty(process, "env", { ...process.env, NODE_ENV: "development" });
  const plugin = require("react-native-unistyles/plugin").default();
  environment.restore();
  return plugin;
}

const unistyles = {
  build: withBabel({ plugins: [[unistylesPlugin, { root: "src" }]] }),
  // The package's export map leaves the extension to a bundler.
  modules: () => ({
    "react-native-unistyles/components/native/Text": require("react-native-unistyles/components/native/Text.js"),
  }),
};

testProjects({
  mobx: {},
  signals: {},
  "legend-state": {},
  valtio: {},
  unistyles,
  "home-made": {},
  i18next: {},
  "tanstack-query": {},
});
