import { isUtf8 } from "node:buffer";
import { FileError } from "../errors";
import * as legacy from "./legacy-encodings";

/** A file's text without its byte-order mark, and the way back to bytes as the file had them. */
export interface Decoded {
  text: string;
  encode(text: string): Buffer;
  /** Set when the bytes do not say what they are: how they were read. */
  guess?: string;
  /** Set when the text is good enough to search, but not to rewrite: why. */
  refusal?: string;
}

export function decode(bytes: Buffer): Decoded {
  const head = bytes.toString("latin1", 0, 8);
  const hexHead = bytes.toString("hex", 0, 4);
  if (hexHead === "fffe0000" || hexHead === "0000feff") return refuse(bytes, "UTF-32");
  if (hexHead.startsWith("fffe")) return decodeUtf16(bytes, (units) => units);
  if (hexHead.startsWith("feff")) return decodeUtf16(bytes, (units) => Buffer.from(units).swap16());
  if (/^(?:[^\0]\0{3}){2}|^(?:\0{3}[^\0]){2}/.test(head)) return refuse(bytes, "UTF-32");
  if (/^(?:[^\0]\0){2}|^(?:\0[^\0]){2}/.test(head)) return refuse(bytes, "UTF-16 without a byte-order mark");

  const bom = hexHead.startsWith("efbbbf") ? bytes.subarray(0, 3) : Buffer.alloc(0);
  const decoded = decodeBytes(bytes.subarray(bom.length), bom.length > 0);
  return { ...decoded, encode: (text) => Buffer.concat([bom, decoded.encode(text)]) };
}

function decodeBytes(bytes: Buffer, isMarkedUtf8: boolean): Decoded {
  if (isUtf8(bytes)) {
    const text = bytes.toString();
    return text.includes("\x1b$B") ? refuse(bytes, "ISO-2022-JP") : { text, encode: encodeUtf8 };
  }
  if (isMarkedUtf8) return legacy.decodeDamagedUtf8(bytes);
  const multiByte = legacy.fragileMultiByteEncodings(bytes);
  if (multiByte.length > 0) return refuse(bytes, multiByte.join(" or "));
  return legacy.isMostlyUtf8(bytes) ? legacy.decodeDamagedUtf8(bytes) : legacy.decodeWindows1252(bytes);
}

function encodeUtf8(text: string): Buffer {
  if (!text.isWellFormed()) {
    throw new FileError("The result holds half a character, which UTF-8 cannot store.");
  }
  return Buffer.from(text);
}

function decodeUtf16(bytes: Buffer, reorder: (units: Buffer) => Buffer): Decoded {
  if (bytes.length % 2 === 1) return refuse(bytes, "UTF-16 with an odd number of bytes");
  return {
    text: reorder(bytes).toString("utf16le", 2),
    encode: (text) => reorder(Buffer.from(`\uFEFF${text}`, "utf16le")),
  };
}

// Without its zero bytes, each of these encodings shows its ASCII, which is all that a search needs.
function refuse(bytes: Buffer, encoding: string): Decoded {
  const refusal = `The file looks like ${encoding}, which cannot be rewritten safely. Save it as UTF-8.`;
  return {
    text: bytes.toString("latin1").replaceAll("\0", ""),
    refusal,
    encode() {
      throw new FileError(refusal);
    },
  };
}
