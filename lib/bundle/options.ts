import type { CommonOptions } from '../transform/options.js';
import type { TransformResult } from '../transform/result.js';

/** The name of a file to read, or the address to leave in an `@import`. */
export type Resolution = string | { external: string };

/** How `bundle` finds and reads files. Either function may be left out. */
export interface SyncResolver {
  /** Says what an address in `originatingFile` leads to. It is not asked about `http:`, `https:`, `//` or `data:`. */
  resolve?: ((specifier: string, originatingFile: string) => Resolution) | undefined;
  /** Gives a file's contents. Bytes are decoded as a browser would decode them. */
  read?: ((file: string) => string | Uint8Array) | undefined;
}

/** How `bundleAsync` finds and reads files: as a `SyncResolver` does, but either function may return a promise. */
export interface Resolver {
  resolve?: ((specifier: string, originatingFile: string) => Resolution | PromiseLike<Resolution>) | undefined;
  read?: ((file: string) => string | Uint8Array | PromiseLike<string | Uint8Array>) | undefined;
}

/** The options of `bundleAsync`: those of `transform`, without `code`, and these. */
export interface BundleAsyncOptions extends CommonOptions {
  /** The entry file. */
  filename: string;
  resolver?: Resolver | undefined;
  /** The file that relative `url()`s must work from, or `false` to leave them as written. Default: the entry file. */
  rebaseTo?: string | false | undefined;
  /**
   * What to do with rules that come before a remote import. `ordered`, the default, keeps the cascade by importing
   * them from a `data:` address. `hoisted` moves the remote import ahead of them.
   */
  remoteImports?: 'ordered' | 'hoisted' | undefined;
  /** How many imports may be followed, counting each repetition. Default: 200,000. */
  maxImports?: number | undefined;
  /** How many characters may be added by writing rules and conditions again. Default: 8 × 2²⁰. */
  maxRepeatedLength?: number | undefined;
}

/** The options of `bundle`. */
export interface BundleOptions extends BundleAsyncOptions {
  resolver?: SyncResolver | undefined;
}

/** The result of `bundle` and `bundleAsync`. */
export interface BundleResult extends TransformResult<Uint8Array> {
  /** The stylesheets that were read, the entry first. */
  files: string[];
}
