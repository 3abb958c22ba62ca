const fs = require("node:fs");
const path = require("node:path");

const NAMES = ["chromium", "chromium-browser", "google-chrome"];

/** The browser in CHROMIUM, or one on the PATH. Undefined leaves it to Playwright, which looks for its own. */
function findChromium() {
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  const candidates = NAMES.flatMap((name) => folders.map((folder) => path.join(folder, name)));
  return process.env.CHROMIUM || candidates.find((file) => fs.existsSync(file));
}

module.exports = { findChromium };
