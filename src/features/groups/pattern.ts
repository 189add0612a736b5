import type { Group, GroupItem, GroupLength, Size } from '../../model/types.js';

export interface Tile extends Size {
  readonly x: number;
  readonly y: number;
}

/** Undefined for a length that fills. */
export function lengthOf(length: GroupLength | undefined, parent: number): number | undefined {
  if (typeof length !== 'string') return length;
  return parseFloat(length) * (length.endsWith('%') ? parent / 100 : 1);
}

/** The box of each item of a pattern, in order. None leaves its group. */
export function tilesOf(entry: Group | GroupItem, box: Tile): Tile[] {
  if (!('items' in entry) || !entry.items) return [box];
  const isVertical = entry.direction === 'vertical';
  const [along, across] = isVertical
    ? (['height', 'width'] as const)
    : (['width', 'height'] as const);
  const children = entry.items.flatMap((child) =>
    Array<typeof child>(child.count ?? 1).fill(child),
  );
  // Spacing never takes more than half of a group.
  const spacing = Math.min(entry.spacing ?? 0, box[along] / 2 / Math.max(1, children.length - 1));
  const lengths = share(
    children.map((child) => child[along]),
    box[along],
    spacing,
  );
  let position = 0;
  return children.flatMap((child, index) => {
    const breadth = Math.min(lengthOf(child[across], box[across]) ?? Infinity, box[across]);
    const [start, length] = [position, lengths[index]];
    position += length + spacing;
    return tilesOf(
      child,
      isVertical
        ? { x: box.x, y: box.y + start, width: breadth, height: length }
        : { x: box.x + start, y: box.y, width: length, height: breadth },
    );
  });
}

/** Where there is too little room, percentages give way first, and then all alike. */
function share(lengths: (GroupLength | undefined)[], parent: number, spacing: number): number[] {
  const room = parent - spacing * (lengths.length - 1);
  const isShare = (length: GroupLength | undefined): boolean => String(length).endsWith('%');
  const sum = (list: (GroupLength | undefined)[]): number =>
    list.reduce<number>((total, length) => total + (lengthOf(length, parent) ?? 0), 0);
  const shares = sum(lengths.filter(isShare));
  const fixed = sum(lengths) - shares;
  const fillers = lengths.filter((length) => length === undefined).length;
  const squeeze = fixed < room && shares ? Math.min(1, (room - fixed) / shares) : 1;
  const left = room - fixed - shares * squeeze;
  // An item with no length at all would be missing from the screen.
  const fill = left >= fillers ? left / fillers : room / lengths.length;
  const wanted = lengths.map(
    (length) => (lengthOf(length, parent) ?? fill) * (isShare(length) ? squeeze : 1),
  );
  const scale = Math.min(1, room / wanted.reduce((total, length) => total + length));
  return wanted.map((length) => length * scale);
}
