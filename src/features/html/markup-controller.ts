import { isTag } from '../../cells/nodes.js';
import { Controller } from '../../core/controller.js';
import type { Build } from '../../model/builder-types.js';
import { isShallowEqual } from '../../model/sequences.js';
import type { CellClass } from '../../model/types.js';
import type { ViewModel } from '../../model/view-model.js';
import type { LiveCell } from '../../viewport/types.js';
import { cleanCopy, markAuthored, unmarkAuthored } from './authored-marks.js';
import { templateCell } from './template-cell.js';

/** Stands for the cell of an authored child. The item's data is the element itself. */
class AuthoredCell {
  static readonly standsForChildren = true;

  static configure(): void {
    // The child belongs to its author, who also decides what it shows.
  }
}

/** Makes a `<template>` child the view's cell, and its other children its items. */
export class MarkupController extends Controller {
  readonly phase = 'data';
  #template: HTMLTemplateElement | undefined;
  #items: readonly Element[] = [];
  /** The model of the authored children, if there are any. */
  model: ViewModel | undefined;
  onItemsChange: (() => void) | undefined;

  hostConnected(): void {
    this.childrenChanged();
  }

  cellPlaced({ element, pooled }: LiveCell): void {
    if (pooled.isAuthored) markAuthored(element);
  }

  cellReleased({ element, pooled }: LiveCell): void {
    if (pooled.isAuthored) unmarkAuthored(element);
  }

  childrenChanged(): void {
    const { binding, children } = this.collection;
    const template = children.find((child) => isTag(child, 'template'));
    const isParsed =
      this.host.ownerDocument.readyState !== 'loading' ||
      !!(template?.nextSibling ?? this.host.nextSibling);
    if (template !== this.#template && isParsed) {
      this.#template = template;
      binding.setFallbackCell(template && templateCell(template));
    }
    const items = children.filter((child) => !isTag(child, 'template'));
    if (isShallowEqual(items, this.#items)) return;
    this.#items = items;
    for (const item of items) if (!this.collection.cellOf(item)) cleanCopy(item as HTMLElement);
    const cell = AuthoredCell as unknown as CellClass;
    const build: Build = (b) => b.cells(items, cell, { key: (child) => child });
    this.model = items.length ? binding.build(build) : undefined;
    binding.setFallbackModel(this.model);
    this.onItemsChange?.();
  }
}
