/** Where the bounds cross, `max` wins. NaN stays NaN. */
export const clamp = (value: number, min: number, max: number): number => Math.min(Math.max(value, min), max);
