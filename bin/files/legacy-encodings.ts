import { isUtf8 } from "node:buffer";
import { FileError } from "../errors";
import type { Decoded } from "./encoding";

/** The bytes 0x80 to 0x9F. The five that Windows leaves unassigned stand for themselves, so all 256 come back. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";
/** A stray byte travels as this plus its value: a lone surrogate, which real UTF-8 never yields. */
const STRAY_BASE = 0xdc00;
const SEQUENCE_OR_BYTE =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

const MULTI_BYTE_ENCODINGS = ["Shift_JIS", "GBK", "Big5", "EUC-JP", "EUC-KR"];
/** Second bytes that a parser takes for punctuation or white space. */
const FRAGILE_BYTE = /[@[\\\]^`{|}~\xa0]/g;
/** Accents in a Latin word pair up by chance too, but they have ASCII letters next to them. */
const FOREIGN_WORD = /(?<![A-Za-z\P{ASCII}])\P{ASCII}{2,}(?![A-Za-z\P{ASCII}])/u;

/** The multi-byte encodings that fit the file and in which reading it byte by byte could split a character. */
export function fragileMultiByteEncodings(bytes: Buffer): string[] {
  const countFragile = (text: string): number => text.match(FRAGILE_BYTE)?.length ?? 0;
  const fragileBytes = countFragile(bytes.toString("latin1"));
  return MULTI_BYTE_ENCODINGS.filter((encoding) => {
    const text = decodeStrictly(bytes, encoding);
    return text !== undefined && FOREIGN_WORD.test(text) && countFragile(text) < fragileBytes;
  });
}

function decodeStrictly(bytes: Buffer, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

export function isMostlyUtf8(bytes: Buffer): boolean {
  const pieces = bytes.toString("latin1").match(SEQUENCE_OR_BYTE) ?? [];
  return pieces.filter((piece) => isUtf8(Buffer.from(piece, "latin1"))).length >= pieces.length / 2;
}

export function decodeDamagedUtf8(bytes: Buffer): Decoded {
  const decodePiece = (piece: string): string => {
    const pieceBytes = Buffer.from(piece, "latin1");
    if (isUtf8(pieceBytes)) return pieceBytes.toString();
    return String.fromCharCode(...Array.from(pieceBytes, (byte) => STRAY_BASE + byte));
  };
  const encodePart = (part: string, index: number): Buffer =>
    index % 2 === 1 ? Buffer.of(part.charCodeAt(0) - STRAY_BASE) : Buffer.from(part);
  return {
    text: bytes.toString("latin1").replace(SEQUENCE_OR_BYTE, decodePiece),
    encode: (text) => Buffer.concat(text.split(/([\udc80-\udcff])/u).map(encodePart)),
    guess: "UTF-8 with stray bytes",
  };
}

/** Also keeps the bytes of Latin-1 and of every other single-byte code page. */
export function decodeWindows1252(bytes: Buffer): Decoded {
  const decodeByte = (byte: string): string => WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80);
  return {
    text: bytes.toString("latin1").replace(/[\x80-\x9f]/g, decodeByte),
    encode: (text) => Buffer.from(text.replace(/[^\p{ASCII}\xa0-\xff]/gu, encodeWindows1252), "latin1"),
    guess: "Windows-1252",
  };
}

function encodeWindows1252(character: string): string {
  const index = WINDOWS_1252.indexOf(character);
  if (index >= 0) return String.fromCharCode(0x80 + index);
  throw new FileError(
    `The result holds "${character}", which Windows-1252 cannot store. Save the file as UTF-8.`,
  );
}
