/** 400 days, 1 h, 1 min and 1.001 s: every field of a date moves. */
const SHIFT_MS = 400 * 86_400_000 + 3_661_001;

/** Does some work with the calendar set forward, which shows up whatever depends on it. */
export async function onAnotherDay<T>(work: () => Promise<T>): Promise<T> {
  const RealDate = Date;
  const now = (): number => RealDate.now() + SHIFT_MS;
  globalThis.Date = new Proxy(RealDate, {
    construct: (target, given, derived) =>
      Reflect.construct(target, given.length > 0 ? given : [now()], derived) as Date,
    get: (target, key) => (key === 'now' ? now : (Reflect.get(target, key) as unknown)),
  });
  try {
    return await work();
  } finally {
    globalThis.Date = RealDate;
  }
}
