const fs = require("node:fs");
const path = require("node:path");
const markdownIt = require("markdown-it");

const ROOT = path.join(__dirname, "..");
const read = (name) => fs.readFileSync(path.join(ROOT, name), "utf8");

test.each(["README.md", ...fs.readdirSync(path.join(ROOT, "docs")).map((name) => `docs/${name}`)])(
  "the links in %s lead somewhere",
  (page) => {
    const targets = markdownIt()
      .parse(read(page), {})
      .flatMap((block) => block.children ?? [])
      .filter(({ type }) => type === "link_open")
      .map((link) => link.attrGet("href").split("#")[0])
      .filter((target) => !target.startsWith("https:"));
    expect(targets.filter((target) => !fs.existsSync(path.join(ROOT, path.dirname(page), target)))).toEqual(
      [],
    );
  },
);
