const fc = require("fast-check");
const { decode } = require("../../dist/bin/files/encoding");
const { INLINE, WITH_HOOK, scratch } = require("./scratch");

const utf16 = (text) => Buffer.from(text, "utf16le");
const utf32 = (text) => Buffer.from(Uint32Array.from(text, (character) => character.codePointAt(0)).buffer);
const raw = (text) => Buffer.from(text, "latin1");
const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));

const KEPT = {
  "bom.jsx": (text) => Buffer.from(`\uFEFF${text}// é 😀\n`),
  "utf16le.jsx": (text) => utf16(`\uFEFF${text}// é 😀\n`),
  "utf16be.jsx": (text) => utf16(`\uFEFF${text}// é 😀\n`).swap16(),
  "latin1.jsx": (text) => raw(`${text.replaceAll("press", "caf\xe9")}// \xe4\xf6\xfc\xdf f\xfcr\n`),
  "windows1252.jsx": (text) => raw(`${text}// \x93don\x92t\x94 \x80 \x85 \x81\n`),
  "windows1251.jsx": (text) => raw(`${text}// \xcf\xf0\xe8\xe2\xe5\xf2\n`),
  "euc-jp.jsx": (text) => raw(`${text}// \xc6\xfc\xcb\xdc\xb8\xec\n`),
  "stray-byte.jsx": (text) =>
    Buffer.concat([Buffer.from(text.replaceAll("press", "日本")), raw("// \xe9\n")]),
};

const REFUSED = {
  "utf32.jsx": [utf32(`\uFEFF${WITH_HOOK}`), "UTF-32"],
  "utf32be-unmarked.jsx": [utf32(WITH_HOOK).swap32(), "UTF-32"],
  "utf16-unmarked.jsx": [utf16(WITH_HOOK), "UTF-16 without a byte-order mark"],
  "utf16be-unmarked.jsx": [utf16(WITH_HOOK).swap16(), "UTF-16 without a byte-order mark"],
  "utf16-cut.jsx": [utf16(`\uFEFF${WITH_HOOK}`).subarray(0, -1), "odd number of bytes"],
  // The second byte of the first character is that of a backslash.
  "shift-jis.jsx": [raw(`${WITH_HOOK}const label = "\x95\x5c\x8e\xa6";\n`), "Shift_JIS"],
  "iso-2022.jsx": [raw(`${WITH_HOOK}// \x1b$BF|K\\\x1b(B\n`), "ISO-2022-JP"],
};

test("each file gets the clean file's result in its own encoding", () => {
  const folder = scratch(mapValues(KEPT, (save) => save(WITH_HOOK)));
  const { errors, files } = folder.json("to-inline .");
  expect(errors).toEqual({});
  for (const [name, save] of Object.entries(KEPT)) {
    expect([name, folder.bytes(name).toString("latin1")]).toEqual([name, save(INLINE).toString("latin1")]);
  }
  const keys = Object.fromEntries(files.map(({ path, changes }) => [path, changes[0].key]));
  expect(keys).toMatchObject({ "latin1.jsx": "café", "stray-byte.jsx": "日本" });
});

test("an encoding that cannot be kept is refused by name, if the file has anything to convert", () => {
  const folder = scratch({
    ...mapValues(REFUSED, ([bytes]) => bytes),
    "no-sites.js": utf32("\uFEFFconst a = 1;"),
  });
  const { status, errors } = folder.json("to-inline .");
  expect(status).toBe(2);
  expect(errors).toEqual(mapValues(REFUSED, ([, name]) => expect.stringContaining(name)));
  for (const [name, [bytes]] of Object.entries(REFUSED)) expect(folder.bytes(name)).toEqual(bytes);
});

test("the report shows a stray byte as the replacement character", () => {
  const bytes = Buffer.concat([
    Buffer.from("// é\n"),
    raw(WITH_HOOK.replace("save(id)", 'save(id, "\xe9")')),
  ]);
  const { files } = scratch({ "a.jsx": bytes }).json("to-inline . --dry");
  expect(files[0].changes[0].after).toContain('save(id, "\uFFFD")');
});

test("any bytes that are not refused come back exactly", () => {
  const piece = fc.oneof(
    fc.uint8Array({ maxLength: 3 }),
    fc.string({ unit: "binary", maxLength: 4 }).map((text) => Buffer.from(text)),
  );
  const mark = fc.constantFrom("", "", "efbbbf", "fffe", "feff").map((hex) => Buffer.from(hex, "hex"));
  fc.assert(
    fc.property(mark, fc.array(piece), (start, pieces) => {
      const bytes = Buffer.concat([start, ...pieces]);
      const { text, encode, refusal } = decode(bytes);
      fc.pre(refusal === undefined);
      return encode(text).equals(bytes);
    }),
    { seed: 1, numRuns: 3000 },
  );
});

test("a new character that the encoding lacks is an error, not a question mark", () => {
  expect(() => decode(raw("caf\xe9")).encode("ł")).toThrow("Windows-1252 cannot store");
});
