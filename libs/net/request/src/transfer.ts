import { classify } from './classify';
import { FailureCode, failureFrom, TransferError } from './failure';
import { OptionError, type Login, type RequestOptions, type TransferProgress } from './options';
import { Reply } from './reply';
import { parseUrl, withoutSecrets } from './url';

/** One call's state: where it has got to, its progress, and the signal that ends it. */
export class Transfer {
  readonly options: RequestOptions;
  readonly login: Login | undefined;
  /** Follows redirects. */
  url: URL;
  readonly #controller = new AbortController();
  #progress = { downloadTotal: 0, downloaded: 0, uploadTotal: 0, uploaded: 0, status: '' };

  constructor(location: string | URL, options: RequestOptions) {
    const { url, login } = parseUrl(location);
    this.url = url;
    this.login = options.auth ?? login;
    this.options = options;
  }

  /** Its reason is the failure. */
  get signal(): AbortSignal {
    return this.#controller.signal;
  }

  stop(failure: TransferError): void {
    this.#controller.abort(failure);
  }

  /** Tells the caller of progress, and throws if the transfer has been stopped. */
  report(change: Partial<TransferProgress>): void {
    this.signal.throwIfAborted();
    this.#progress = { ...this.#progress, ...change };
    try {
      if (this.options.onProgress?.(this.#progress) === false) this.stop(cancellation());
    } catch (error) {
      this.stop(failureFrom(FailureCode.cancelled, 'onProgress threw', error));
    }
    this.signal.throwIfAborted();
  }

  /** Waits for work that may be slow to notice the signal, such as connecting. */
  unlessStopped<T>(work: Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      const giveUp = (): void => reject(this.signal.reason as TransferError);
      if (this.signal.aborted) giveUp();
      this.signal.addEventListener('abort', giveUp);
      void work
        .then(resolve, reject)
        .finally(() => this.signal.removeEventListener('abort', giveUp));
    });
  }
}

/** Runs a transfer under its time limit and signal, and turns any failure into a reply. */
export async function runTransfer(
  location: string | URL,
  options: RequestOptions,
  work: (transfer: Transfer) => Promise<Reply>,
): Promise<Reply> {
  let transfer: Transfer | undefined;
  const cancel = (): void => transfer?.stop(cancellation());
  const { signal, timeoutMs } = options;
  const timeOut = (): void =>
    transfer?.stop(new TransferError(FailureCode.timedOut, `Timed out after ${timeoutMs!} ms.`));
  // A longer delay overflows, and fires at once.
  const timer = timeoutMs ? setTimeout(timeOut, Math.min(timeoutMs, 2 ** 31 - 1)) : undefined;
  signal?.addEventListener('abort', cancel);
  try {
    transfer = new Transfer(location, options);
    if (signal?.aborted) throw cancellation();
    return await work(transfer);
  } catch (error) {
    if (error instanceof OptionError) throw error;
    const { statusCode, message } = classify(transfer?.signal.reason ?? error, transfer?.url);
    const place = withoutSecrets(transfer?.url ?? location);
    return new Reply(statusCode, transfer?.url.href ?? place, Buffer.from(`${place}: ${message}`));
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', cancel);
  }
}

function cancellation(): TransferError {
  return new TransferError(FailureCode.cancelled, 'Cancelled.');
}
