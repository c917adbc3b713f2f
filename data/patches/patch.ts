/**
 * Grammars by name. A key may list several names, apart by spaces. A grammar that starts with `|` adds alternatives
 * to the one that the data packages give; any other replaces it.
 */
export type Grammars = Readonly<Record<string, string>>;

/** What one spec says about an at-rule that the data packages do not. */
interface AtrulePatch {
  readonly prelude?: string;
  readonly descriptors?: Grammars;
}

/** Corrections to the data packages that follow from one spec section or vendor page. */
export interface Patch {
  readonly spec: string;
  readonly properties?: Grammars;
  readonly types?: Grammars;
  readonly atrules?: Readonly<Record<string, AtrulePatch>>;
}
