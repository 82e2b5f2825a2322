/** The largest task file, workflow or request, in bytes. */
export const MAX_JSON_BYTES = 16 * 1024 * 1024;

/** How deeply its arrays and objects may nest. */
export const MAX_JSON_DEPTH = 64;
