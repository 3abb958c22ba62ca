// Stands in for `gh api` on the comments of pull request 7, which it keeps in the file $COMMENTS.
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const { parseArgs } = require("node:util");

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    method: { type: "string", default: "GET" },
    field: { type: "string" },
    jq: { type: "string" },
    paginate: { type: "boolean" },
    silent: { type: "boolean" },
  },
});
// gh asks github.com unless it is told another host, for which it takes another token.
const { GH_HOST = "github.com", GITHUB_SERVER_URL } = process.env;
const token = GH_HOST === "github.com" ? "GH_TOKEN" : "GH_ENTERPRISE_TOKEN";
if (`https://${GH_HOST}` !== GITHUB_SERVER_URL) throw new Error(`The repository is not on ${GH_HOST}.`);
if (!process.env[token]) throw new Error(`${token} is not set.`);

const comments = JSON.parse(fs.readFileSync(process.env.COMMENTS, "utf8"));
const request = `${values.method} ${positionals.join(" ")}`;
const body = () => fs.readFileSync(/^body=@(.+)/.exec(values.field)[1], "utf8");
const edited = comments.find(({ id }) => request === `PATCH api repos/owner/app/issues/comments/${id}`);

if (request === "GET api repos/owner/app/issues/7/comments") {
  // One comment a page, so that a caller who does not paginate misses the rest.
  const pages = comments
    .slice(0, values.paginate ? undefined : 1)
    .map((comment) => JSON.stringify([comment]));
  process.stdout.write(execFileSync("jq", ["--raw-output", values.jq], { input: pages.join("\n") }));
} else if (request === "POST api repos/owner/app/issues/7/comments") {
  comments.push({ id: comments.length + 1, user: { login: "github-actions[bot]" }, body: body() });
} else if (edited) {
  edited.body = body();
} else {
  throw new Error(`Not found: ${request}`);
}
fs.writeFileSync(process.env.COMMENTS, JSON.stringify(comments));
