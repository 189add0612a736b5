export type Props = Record<string, unknown>;

export interface SortedProps {
  readonly properties: Props;
  /** By the name of the event. */
  readonly handlers: Props;
  /** What any element has, such as `id`. That is left to the framework, which also writes it on a server. */
  readonly attributes: Props;
}

/** `events` gives the event of each prop that is a handler. */
export function sortProps(
  tagName: string,
  events: Record<string, string>,
  props: Props,
): SortedProps {
  // If the page has the package twice, the other copy's class may be the one in use.
  const prototype = customElements.get(tagName)!.prototype as object;
  const inherited = typeof window === 'undefined' ? {} : HTMLElement.prototype;
  const sorted: SortedProps = { properties: {}, handlers: {}, attributes: {} };
  for (const [name, value] of Object.entries(props)) {
    if (Object.hasOwn(events, name)) sorted.handlers[events[name]] = value;
    else if (name in prototype && !(name in inherited)) sorted.properties[name] = value;
    else sorted.attributes[name] = value;
  }
  return sorted;
}

export function changedProperties(next: Props, previous: Props): string[] {
  const names = Object.keys({ ...previous, ...next });
  return names.filter((name) => !Object.is(next[name], previous[name]));
}

/**
 * Hands a component's props to its element. To set them all after every render would undo what the
 * element has done since, such as turning a page or loading one, so each is set only when it is due.
 */
export class ElementBinder {
  readonly #due: typeof changedProperties;
  #properties: Props = {};
  #handlers: Props = {};

  /** `due` lists the properties to set, in order. */
  constructor(due = changedProperties) {
    this.#due = due;
  }

  apply(element: HTMLElement, properties: Props, handlers: Props): void {
    const previous = this.#properties;
    for (const name of Object.keys({ ...this.#handlers, ...handlers })) {
      if (!handlers[name]) element.removeEventListener(name, this);
      else if (!this.#handlers[name]) element.addEventListener(name, this);
    }
    this.#handlers = handlers;
    this.#properties = properties;
    for (const name of this.#due(properties, previous)) {
      Reflect.set(element, name, properties[name]);
    }
    element.removeAttribute('defer-hydration');
  }

  handleEvent(event: Event): void {
    // Vue gives a list where several components listen.
    for (const handler of [this.#handlers[event.type]].flat()) (handler as EventListener)(event);
  }
}
