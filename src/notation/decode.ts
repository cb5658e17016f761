/** Bytes as text, in whichever encoding an editor saved them. */

const SAMPLE = 4096;

/**
 * UTF-16 or UTF-32 if a byte-order mark or the zero bytes show it, then UTF-8, then Shift_JIS if
 * that gives Japanese, and otherwise Windows-1252. A wrong guess cannot move the end of a comment:
 * no character of these last two holds the byte of `*`, `)` or a line break.
 */
export function decode(bytes: Uint8Array): string {
  const starts = (...mark: number[]): boolean => mark.every((byte, i) => bytes[i] === byte);
  if (starts(0xff, 0xfe, 0, 0)) return fromUtf32(bytes, true);
  if (starts(0, 0, 0xfe, 0xff)) return fromUtf32(bytes, false);
  if (starts(0xff, 0xfe)) return new TextDecoder("utf-16le").decode(bytes);
  if (starts(0xfe, 0xff)) return new TextDecoder("utf-16be").decode(bytes);
  const wide = unmarkedUtf16(bytes.subarray(0, SAMPLE));
  if (wide !== undefined) return new TextDecoder(wide).decode(bytes);

  const text = strictly("utf-8", bytes);
  if (text !== undefined) return text;
  // A comment in another encoding may have been pasted into a file that is UTF-8.
  if (starts(0xef, 0xbb, 0xbf) || hasUtf8Symbol(bytes)) return new TextDecoder().decode(bytes);
  const japanese = strictly("shift_jis", bytes);
  if (japanese !== undefined && (JAPANESE.test(japanese) || hasCommonKanji(bytes))) return japanese;
  // Without `stream`, Node reads 0x80 to 0x9F as Latin-1 does.
  return new TextDecoder("windows-1252").decode(bytes, { stream: true });
}

/** Western text can pass for lone or rare kanji and for half-width kana, but hardly for these. */
const JAPANESE = /[\u0391-\u03c9\u2010-\u22ff\u3000-\u30ff\uff01-\uff5e]/;

/** Whether two kanji of the first level of JIS X 0208 stand together. */
function hasCommonKanji(bytes: Uint8Array): boolean {
  const isLead = (byte: number): boolean => byte >= 0x88 && byte <= 0x98;
  return bytes.some((byte, at) => isLead(byte) && isLead(bytes[at + 2]));
}

function strictly(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** ASCII in UTF-16 has a zero in every other byte. A binary file has them anywhere. */
function unmarkedUtf16(sample: Uint8Array): string | undefined {
  const zeros = [0, 0];
  for (let at = sample.indexOf(0); at >= 0; at = sample.indexOf(0, at + 1)) zeros[at % 2]++;
  const [even, odd] = zeros;
  if (Math.max(even, odd) <= Math.max(4 * Math.min(even, odd), sample.length / 16)) {
    return undefined;
  }
  return odd > even ? "utf-16le" : "utf-16be";
}

/** Whether there is an arrow or a mathematical sign in UTF-8. */
function hasUtf8Symbol(bytes: Uint8Array): boolean {
  for (let at = bytes.indexOf(0xe2); at >= 0; at = bytes.indexOf(0xe2, at + 1)) {
    if (bytes[at + 1] >= 0x86 && bytes[at + 1] <= 0x9f && bytes[at + 2] >> 6 === 2) return true;
  }
  return false;
}

/** `TextDecoder` has no UTF-32. */
function fromUtf32(bytes: Uint8Array, isLittleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const pieces: string[] = [];
  for (let from = 4; from < bytes.length; from += SAMPLE) {
    const codes: number[] = [];
    for (let at = from; at < from + SAMPLE && at + 4 <= bytes.length; at += 4) {
      const code = view.getUint32(at, isLittleEndian);
      codes.push(code <= 0x10ffff ? code : 0xfffd);
    }
    pieces.push(String.fromCodePoint(...codes));
  }
  return pieces.join("");
}
