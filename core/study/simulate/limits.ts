export const MAX_SAMPLES = 1e10;
export const DEFAULT_SAMPLES = 2e6;
export const MAX_SEED = Number.MAX_SAFE_INTEGER;
export const DEFAULT_SEED = 1;
