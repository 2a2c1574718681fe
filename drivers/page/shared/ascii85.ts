import { ByteWriter } from '../../shared/byte-writer.ts';

const BASE = 85;
const FIRST_DIGIT = '!'.charCodeAt(0);
const GROUP = { bytes: 4, digits: 5 };
const LINE_LENGTH = 75;

/** Each line starts with a blank, so that none looks like a DSC comment. */
export function ascii85(data: Uint8Array): Uint8Array {
  const groups = Math.ceil(data.length / GROUP.bytes);
  const padded = new Uint8Array(groups * GROUP.bytes);
  padded.set(data);
  const words = new DataView(padded.buffer);
  const digits = new Uint8Array(groups * GROUP.digits);
  for (let group = 0; group < groups; group++) {
    let value = words.getUint32(group * GROUP.bytes);
    for (let place = GROUP.digits - 1; place >= 0; place--) {
      digits[group * GROUP.digits + place] = FIRST_DIGIT + (value % BASE);
      value = Math.floor(value / BASE);
    }
  }
  // The last group loses a digit for each byte of padding.
  const kept = digits.subarray(0, digits.length - (padded.length - data.length));
  const out = new ByteWriter().text(' ');
  for (let at = 0; at < kept.length; at += LINE_LENGTH) {
    out.text(at > 0 ? '\n ' : '').bytes(kept.subarray(at, at + LINE_LENGTH));
  }
  return out.text('~>').finish();
}
