import type { LiveCell, Screen, Viewport } from '../viewport/types.js';
import { cellOfEvent, elementsOf, isWidget, pathInCell, viewportOfEvent } from './event-origin.js';

export interface Arrow {
  isHorizontal: boolean;
  direction: 1 | -1;
  isPage: boolean;
}

/** A key that is the view's to act on, and where it was pressed. */
export interface KeyPress {
  event: KeyboardEvent;
  viewport: Viewport;
  item: LiveCell | undefined;
  arrow: Arrow | undefined;
}

/** Undefined for any other event, and for a key that something in a cell has a use for. */
export function keyPressOf(screen: Screen, event: Event): KeyPress | undefined {
  const key = event as KeyboardEvent;
  if (event.type !== 'keydown' || event.defaultPrevented || key.altKey) return undefined;
  const [origin] = elementsOf(event);
  const viewport = viewportOfEvent(screen, event);
  const isPlain = screen.cellOf(origin) ?? origin.matches('a, button, .scroller');
  if (!viewport || !isPlain || pathInCell(screen, event).some(isWidget)) return undefined;
  screen.flush();
  const cell = cellOfEvent(screen, event);
  const item = cell?.kind === 'cell' && !cell.isReleased ? cell : undefined;
  return { event: key, viewport, item, arrow: arrowOf(key.key, screen.port.rtl) };
}

export function isMenuKey(event: Event): boolean {
  const { type, key, shiftKey } = event as KeyboardEvent;
  return type === 'keydown' && (key === 'ContextMenu' || (key === 'F10' && shiftKey));
}

export function arrowOf(key: string, rtl: boolean): Arrow | undefined {
  const [, kind, way] = /^(Arrow|Page)(Up|Down|Left|Right)$/.exec(key) ?? [];
  if (!kind) return undefined;
  const isForward = way === 'Down' || way === (rtl ? 'Left' : 'Right');
  return {
    isHorizontal: way === 'Left' || way === 'Right',
    direction: isForward ? 1 : -1,
    isPage: kind === 'Page',
  };
}
