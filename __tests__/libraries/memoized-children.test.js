// Children that a stable prop would freeze, beside those that it only spares a render.
const { testProjects } = require("./support/projects");

testProjects({
  react: {},
  "tanstack-table": {},
  "tanstack-virtual": {},
  "react-hook-form": {},
  "react-redux": {},
  "react-native-web": { modules: () => ({ "react-native-web": require("./support/react-native-web") }) },
  "styled-components": {},
  emotion: {},
  dayjs: {},
  zustand: {},
});
