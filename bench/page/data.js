export const ROW_HEIGHT = 50;
const LINE_HEIGHT = 20;
const SUBTITLES = [
  'Shipped today',
  'Waiting for payment',
  'Packed',
  'Out for delivery',
  'Returned',
];
const NOTES = [0, 2, 1, 3, 0, 1, 2].map((lines) => '\nLeave it with a neighbour'.repeat(lines));

/** Items with ids from `firstId` on. Measured ones carry notes, and are 50 to 110 px high. */
export function createItems(count, { measured = false, firstId = 0 } = {}) {
  return Array.from({ length: count }, (_, index) => {
    const id = firstId + index;
    return {
      id,
      title: `Order ${id}`,
      subtitle: SUBTITLES[id % SUBTITLES.length],
      notes: measured ? NOTES[id % NOTES.length] : undefined,
    };
  });
}

export const edited = (item) => ({ ...item, title: `${item.title}*` });

export const heightOf = ({ notes = '' }) =>
  ROW_HEIGHT + LINE_HEIGHT * (notes.split('\n').length - 1);
