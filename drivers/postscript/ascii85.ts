const BASE = 85;
const FIRST_DIGIT = '!'.charCodeAt(0);
const GROUP = { bytes: 4, digits: 5 };
const LINE = /.{1,75}/g;

/** Each line starts with a blank, so that none looks like a DSC comment. */
export function ascii85(data: Uint8Array): string {
  const groups = Math.ceil(data.length / GROUP.bytes);
  const padded = Buffer.alloc(groups * GROUP.bytes);
  padded.set(data);
  const digits = Buffer.alloc(groups * GROUP.digits);
  for (let group = 0; group < groups; group++) {
    let value = padded.readUInt32BE(group * GROUP.bytes);
    for (let place = GROUP.digits - 1; place >= 0; place--) {
      digits[group * GROUP.digits + place] = FIRST_DIGIT + (value % BASE);
      value = Math.floor(value / BASE);
    }
  }
  // The last group loses a digit for each byte of padding.
  const text = digits.toString('latin1', 0, digits.length - (padded.length - data.length));
  return ` ${(text.match(LINE) ?? []).join('\n ')}~>`;
}
