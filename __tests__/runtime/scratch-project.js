const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");

const PUBLISHED = path.dirname(require.resolve("published-use-inline-memo/package.json"));
const SHIPPED = path.join(__dirname, "../../runtime");

const roots = [];
afterAll(() => roots.forEach((root) => fs.rmSync(root, { recursive: true, force: true })));

/** A new repository that holds `files`. Plain objects are written as JSON. */
function scratchProject(files) {
  const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "runtime-test-")));
  roots.push(root);
  fs.mkdirSync(path.join(root, ".git"));
  for (const [name, content] of Object.entries(files)) {
    const isRaw = typeof content === "string" || Buffer.isBuffer(content);
    writeFile(path.join(root, name), isRaw ? content : `${JSON.stringify(content, null, 2)}\n`);
  }
  return root;
}

function writeFile(file, content) {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, content);
}

function copyOf(source, names, folder) {
  return Object.fromEntries(
    names.map((name) => [`${folder}/${name}`, fs.readFileSync(path.join(source, name), "utf8")]),
  );
}

const publishedAt = (folder) => copyOf(PUBLISHED, ["package.json", "index.js", "dist/index.js"], folder);
const shippedAt = (folder) =>
  copyOf(
    SHIPPED,
    fs.readdirSync(SHIPPED).filter((name) => name !== "source"),
    folder,
  );
const dependingOn = (spec, fields) => ({ dependencies: { "use-inline-memo": spec }, ...fields });

module.exports = { dependingOn, publishedAt, scratchProject, shippedAt, writeFile };
