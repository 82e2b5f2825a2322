/** `#rrggbb` for ENVI's `255, 0, 0`; undefined for anything else. */
export function colorFromRgb(text: string | undefined): string | undefined {
  const channels = (text?.match(/\d+/g) ?? []).map(Number);
  if (channels.length !== 3 || channels.some((channel) => channel > 255)) return undefined;
  return `#${channels.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;
}

/** ENVI's `255,0,0` for `#rrggbb`; red for anything else. */
export function rgbFromColor(color = ''): string {
  const channels = /^#([\da-f]{2})([\da-f]{2})([\da-f]{2})$/i.exec(color)?.slice(1);
  return channels?.map((channel) => parseInt(channel, 16)).join() ?? '255,0,0';
}
