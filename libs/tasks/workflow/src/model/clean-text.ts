/** Signs below U+2200, such as © and ↔, are text unless a selector asks for their picture. */
const picture = String.raw`\p{ExtPict}\uFE0F|(?![\0-\u21FF])\p{ExtPict}|\p{RI}|\p{EMod}`;
const keycap = String.raw`[#*\d]\uFE0F?\u20E3`;
/** Joiners are removed only after an emoji: Persian and Indic scripts need theirs. */
const trailer = String.raw`(?:\u200D|[\u{E0020}-\u{E007F}])*`;

/** Text without the emoji and control characters that ENVI cannot show; `undefined` if empty. */
export function cleanText(text: string | undefined): string | undefined {
  return (text ?? '').replace(unwanted(), '').trim() || undefined;
}

let pattern: RegExp | undefined;

function unwanted(): RegExp {
  return (pattern ??= new RegExp(String.raw`(?:${picture}|${keycap})${trailer}|\p{Cc}`, 'gu'));
}
