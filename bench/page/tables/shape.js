export const VIEW = { width: 1000, height: 600 };
export const ROW_HEIGHT = 36;
export const COLUMN_WIDTH = 120;
export const FONT = '14px sans-serif';
