import { warn } from '../model/errors.js';
import { Controller } from './controller.js';
import type { Controllers } from './controllers.js';
import { extensions } from './extensions.js';

/** The entry may be further down the page, or be imported lazily. */
const PATIENCE_MS = 1000;

/** Installs reordering when a view first asks for it, or names the import that is missing. */
export class ReorderLoader extends Controller<{ reorderable: boolean }> {
  readonly #controllers: Controllers;
  #isInstalled = false;
  #timer = 0;

  constructor(controllers: Controllers) {
    super(controllers.engine);
    this.#controllers = controllers;
  }

  hostConnected(): void {
    this.hostUpdated();
  }

  hostUpdated(): void {
    if (this.#isInstalled || !this.host.reorderable || !this.host.isConnected) return;
    const { reorder } = extensions();
    if (reorder) {
      this.hostDisconnected();
      this.#isInstalled = true;
      reorder(this.#controllers);
    } else if (!this.#timer) {
      this.listeners.on(extensions(), 'change', () => this.hostUpdated());
      this.#timer = setTimeout(
        () => warn('reorderable needs import "ss-collection-view/reorder".'),
        PATIENCE_MS,
      );
    }
  }

  override hostDisconnected(): void {
    super.hostDisconnected();
    clearTimeout(this.#timer);
    this.#timer = 0;
  }
}
