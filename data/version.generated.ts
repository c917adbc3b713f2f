// Written by `npm run data` (scripts/tables/version.mjs). Do not edit.

/** The package's version. */
export const version: string = '0.1.0';
