import type { Props } from '../shared/element-binder.js';
import type { Markup } from '../shared/served-markup.js';

/** The props of a custom element's tag. React 18 does not turn `className` into its attribute. */
export function hostProps({ className, ...attributes }: Props, markup?: Markup): Props {
  const style = { ...markup?.style, ...(attributes.style as object) };
  return {
    ...attributes,
    ...(markup?.attributes ?? { 'defer-hydration': '' }),
    class: className ?? attributes.class,
    // React 18 would write "false", which hides.
    hidden: attributes.hidden || undefined,
    style: Object.keys(style).length ? style : undefined,
    suppressHydrationWarning: true,
  };
}
