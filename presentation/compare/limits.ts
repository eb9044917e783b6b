export const LEAST_COMPARED = 2;
/** As many as the palette has colours, and as fit across a page. */
export const MOST_COMPARED = 8;
