import { containing, throws, type Throws } from '../../suite';

/** The case is refused as wrong usage, with these pieces in the message. */
export function illegal(...pieces: string[]): Throws {
  return throws({ code: 'bad-parameter', message: containing(...pieces) });
}
