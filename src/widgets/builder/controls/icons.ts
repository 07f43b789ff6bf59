export const EYE = 'M2 12s3.6-7 10-7 10 7 10 7-3.6 7-10 7S2 12 2 12M15 12a3 3 0 1 1-6 0 3 3 0 0 1 6 0';
export const EYE_SHUT = 'M2 12s3.6-7 10-7 10 7 10 7-3.6 7-10 7S2 12 2 12M4 4l16 16';
export const UNDO = 'M8 5L3.5 9.5 8 14M3.5 9.5H15a5 5 0 0 1 0 10h-4';
export const REDO = 'M16 5l4.5 4.5L16 14M20.5 9.5H9a5 5 0 0 0 0 10h4';
export const FOLDER = 'M3 5h6l2 3h10v11H3z';
export const SLIDERS =
  'M4 7h9M19 7h1M4 17h1M11 17h9M19 7a3 3 0 1 1-6 0 3 3 0 0 1 6 0M11 17a3 3 0 1 1-6 0 3 3 0 0 1 6 0';
export const SHARE = 'M12 15V3M7.5 7.5L12 3l4.5 4.5M5 12v8h14v-8';
export const UPLOAD = 'M12 16V5M7.5 9.5L12 5l4.5 4.5M5 20h14';
export const GRIP = 'M5 8h14M5 12h14M5 16h14';
export const BRUSH = 'M20 4l-9 11-2.5-2.5zM8.5 13c-3 0-2 5-5 6 4 1.5 7.5 0 7.5-3.5';
export const FILTER = 'M4 5h16l-6 8v6l-4-2v-4z';
export const TARGET = 'M12 2v4M12 18v4M2 12h4M18 12h4M19 12a7 7 0 1 1-14 0 7 7 0 0 1 14 0M12 12h.01';
export const SWAP = 'M4 8h15l-4-4M20 16H5l4 4';
