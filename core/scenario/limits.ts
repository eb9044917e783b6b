export const MAX_NODES = 100;
export const MAX_AIR_STATES = 100;
export const MAX_SOUNDINGS = 25_000;
export const MAX_NAME_LENGTH = 500;
export const MAX_NOTES_LENGTH = 20_000;
export const MAX_SCENARIO_FILE_BYTES = 400 * 2 ** 20;
