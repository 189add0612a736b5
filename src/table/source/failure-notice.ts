import { message } from '../../model/errors.js';
import { create, hasFocusWithin, setAttribute } from '../../viewport/dom.js';
import { sentenceOf } from '../errors.js';
import type { Status } from '../status.js';

/** Says that rows could not be loaded, and offers to try again. */
export class FailureNotice {
  readonly #status: Status;
  readonly #button = create('button', { class: 'retry', part: 'retry', type: 'button' });
  readonly #returnFocus: () => void;
  #text = '';

  constructor(status: Status, retry: () => void, returnFocus: () => void) {
    this.#status = status;
    this.#returnFocus = returnFocus;
    this.#button.addEventListener('click', retry);
  }

  show(error: unknown): void {
    const cause = sentenceOf(sentenceOf(error).replace(message(''), ''));
    const text = `Could not load rows. ${cause}`;
    const hadFocus = hasFocusWithin(this.#button);
    this.setRetrying(false);
    // The same alert would be read out again for every page that fails.
    if (text === this.#text && this.#button.parentNode) return;
    this.#text = text;
    this.#status.showError(text, this.#button);
    if (hadFocus) this.#button.focus();
  }

  /** The button stays meanwhile, and is not disabled, so that it keeps the focus. */
  setRetrying(isRetrying: boolean): void {
    this.#button.textContent = isRetrying ? 'Retrying' : 'Retry';
    setAttribute(this.#button, 'aria-disabled', isRetrying && 'true');
  }

  hide(): void {
    if (!this.#button.parentNode) return;
    if (hasFocusWithin(this.#button)) this.#returnFocus();
    this.#status.clearError();
  }
}
