import { browsers } from '../../../data/support.generated.js';

/**
 * The oldest version of each browser that the CSS must work in, as `major << 16 | minor << 8 | patch`. The names are
 * browserslist's.
 *
 * @example
 * const targets: Targets = { chrome: 95 << 16, safari: (15 << 16) | (4 << 8) };
 */
export interface Targets {
  and_chr?: number | undefined;
  and_ff?: number | undefined;
  android?: number | undefined;
  chrome?: number | undefined;
  edge?: number | undefined;
  firefox?: number | undefined;
  ie?: number | undefined;
  ie_mob?: number | undefined;
  ios_saf?: number | undefined;
  op_mob?: number | undefined;
  opera?: number | undefined;
  safari?: number | undefined;
  samsung?: number | undefined;
}

/** One browser from one version on. */
export interface Target {
  /** The browser's column in the support table. */
  readonly column: number;
  readonly version: number;
}

const titles: Readonly<Record<(typeof browsers)[number], string>> = {
  and_chr: 'Chrome for Android',
  and_ff: 'Firefox for Android',
  android: 'Android Browser',
  chrome: 'Chrome',
  edge: 'Edge',
  firefox: 'Firefox',
  ie: 'Internet Explorer',
  ios_saf: 'iOS Safari',
  op_mob: 'Opera Mobile',
  opera: 'Opera',
  safari: 'Safari',
  samsung: 'Samsung Internet',
};

const columnOf = (name: string): number => (browsers as readonly string[]).indexOf(name === 'ie_mob' ? 'ie' : name);

/** Packs a version such as `15.4` into a number. NaN if it is not one. */
export function packVersion(text: string): number {
  const [major, minor = 0, patch = 0] = text.split('.').map((part) => (part === '' ? NaN : Number(part)));
  return major * 0x10000 + minor * 0x100 + patch;
}

/** A target for people to read: `Safari 15.4`. */
export function describeTarget({ column, version }: Target): string {
  const minor = (version >> 8) & 0xff;
  return `${titles[browsers[column]]} ${version >> 16}${minor === 0 ? '' : `.${minor}`}`;
}

/** Checks the `targets` option, and lists its browsers. */
export function listTargets(targets: Targets | null | undefined): Target[] {
  if (targets === undefined || targets === null) return [];
  if (typeof targets !== 'object' || Array.isArray(targets)) {
    throw new TypeError('targets must be an object of browser versions, such as browserslistToTargets() returns');
  }
  const list: Target[] = [];
  for (const [name, version] of Object.entries(targets) as Array<[string, unknown]>) {
    if (version === undefined || version === null) continue;
    const column = columnOf(name);
    if (column === -1) throw new TypeError(`Unknown browser "${name}" in targets. Known: ${browsers.join(', ')}`);
    if (typeof version !== 'number' || !Number.isInteger(version) || version < 0) {
      throw new TypeError(`targets.${name} must be a version as a number: major << 16 | minor << 8 | patch`);
    }
    list.push({ column, version });
  }
  return list.sort((a, b) => a.column - b.column);
}

/**
 * Turns the result of `browserslist()` into targets: the oldest version of each browser. Browsers with no support
 * data, such as Opera Mini, and versions with no number, such as `safari TP`, are left out.
 *
 * @example
 * browserslistToTargets(['chrome 100', 'chrome 95', 'ios_saf 15.2-15.3']); // { chrome: 6225920, ios_saf: 983552 }
 */
export function browserslistToTargets(list: readonly string[]): Targets {
  if (!Array.isArray(list)) {
    throw new TypeError('browserslistToTargets takes the array that browserslist() returns, such as ["chrome 95"]');
  }
  const targets: Record<string, number> = {};
  for (const entry of list as readonly string[]) {
    const [name, versions = ''] = entry.split(' ');
    const version = packVersion(versions.split('-')[0]);
    if (columnOf(name) !== -1 && !Number.isNaN(version)) targets[name] = Math.min(version, targets[name] ?? version);
  }
  return targets;
}
