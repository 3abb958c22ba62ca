// Each file is a small app with headers that say what to run and what must hold. See support/case-file.
const path = require("node:path");
const { testCases } = require("./support/case-file");

testCases(path.join(__dirname, "../__testfixtures__/cases"));
