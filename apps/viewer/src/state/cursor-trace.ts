import { computed, effect, signal } from '@preact/signals';
import { engine } from '../engine/client';
import { cursor, result } from './store';

/** The values of the trace that was last under the cursor. */
export const cursorTrace = signal<{ revision: number; trace: number; values?: Float32Array }>();

/** Until there is a cursor, the first trace stands in. */
const wanted = computed(() => cursor.value?.trace ?? 0);
const asking = signal(false);

/** Keeps {@link cursorTrace} up to date, with one request at a time however fast the cursor moves. */
export function followCursor(): void {
  effect(() => {
    const [trace, revision, last] = [wanted.value, result.value?.revision, cursorTrace.value];
    if (revision === undefined || asking.value) return;
    if (last?.trace === trace && last.revision === revision) return;
    asking.value = true;
    void engine
      .trace(revision, trace)
      // The picture of the same trace fails too, and says why.
      .catch(() => undefined)
      .then((values) => {
        cursorTrace.value = { revision, trace, values };
        asking.value = false;
      });
  });
}
