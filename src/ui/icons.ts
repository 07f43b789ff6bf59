// The icons that several families share, but that a table with its filters does not need: those are in `icon.ts`.

export const CHECK = 'M5 12.5l4.5 4.5L19 7.5';
export const DOWNLOAD = 'M12 4v11M7.5 10.5L12 15l4.5-4.5M5 20h14';
export const LAYERS = 'M12 4l9 5-9 5-9-5zM3.5 14.3L12 19l8.5-4.7';
export const PLUS = 'M12 5v14M5 12h14';
export const TRASH = 'M4 7h16M9 7V4h6v3M6.5 7l1 13h9l1-13M10 11v5M14 11v5';
