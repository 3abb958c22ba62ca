export default {
  include: ["./src/**/*.jsx"],
  jsxFramework: "react",
  outdir: "styled-system",
  presets: [],
  theme: { textStyles: { lead: { value: { fontSize: "19px" } }, fine: { value: { fontSize: "11px" } } } },
};
