import { createComponent } from '@lit/react';
import * as React from 'react';
import { CellPortals } from './cell-portals.js';
import { CellStore } from './cell-store.js';
import { IS_SERVER, useCommitEffect } from './use-commit-effect.js';

export type Props = Record<string, unknown>;

interface WrapOptions {
  displayName: string;
  tagName: string;
  elementClass: new () => HTMLElement;
  /** From the name of a prop to that of its event. */
  events: Record<string, string>;
  /** The properties to set after a render, in order. By default, those that changed. */
  due?: (next: Props, previous: Props) => string[];
}

export function changedProperties(next: Props, previous: Props): string[] {
  const names = Object.keys({ ...previous, ...next });
  return names.filter((name) => !Object.is(next[name], previous[name]));
}

/**
 * `@lit/react` sets every property after every render. Here that would undo what the element has
 * done since, such as turning a page or loading one, so properties are set only when they are due.
 */
export function wrapElement({ due = changedProperties, ...options }: WrapOptions): unknown {
  const { elementClass, events, displayName, tagName } = options;
  const Element = createComponent({
    ...options,
    react: React,
    displayName: tagName,
  }) as React.ElementType;
  // If the page has the package twice, the other copy's class may be the one in use.
  const prototype = (customElements.get(tagName) ?? elementClass).prototype as object;
  // Those of every element, such as `id`, are left to React, which also writes them on a server.
  const isProperty = (name: string): boolean => !(name in events) && isOwn(name, prototype);

  const Wrapper = React.forwardRef<HTMLElement, Props>(({ children, ...props }, ref) => {
    const element = React.useRef<HTMLElement>(null);
    const applied = React.useRef<Props>({});
    const [store] = React.useState(() => new CellStore());
    const properties: Props = {};
    // Keeps the element from changing its children before React has hydrated them.
    const others: Props = IS_SERVER ? { 'defer-hydration': '' } : {};
    for (const [name, value] of Object.entries(props)) {
      (isProperty(name) ? properties : others)[name] = value;
    }

    useCommitEffect(() => {
      const previous = applied.current;
      applied.current = properties;
      store.serve(element.current!);
      for (const name of due(properties, previous)) {
        Reflect.set(element.current!, name, properties[name]);
      }
    });
    React.useImperativeHandle(ref, () => element.current!, []);

    const portals = React.createElement(CellPortals, { store });
    return React.createElement(
      Element,
      { ...others, ref: element },
      children as React.ReactNode,
      portals,
    );
  });
  Wrapper.displayName = displayName;
  return Wrapper;
}

function isOwn(name: string, prototype: object): boolean {
  return name in prototype && (IS_SERVER || !(name in HTMLElement.prototype));
}
