/** Starts the names of the private copies of variables. The host page must define none. */
const PREFIX = '--sanitized-';

export const isPrivateName = (name: string): boolean => name.startsWith(PREFIX);
export const privateName = (name: string): string => PREFIX + name.slice(2);

/** What a scope adds to its global names. It is a hash (FNV-1a) of the selector, so it is the same on every machine. */
export function endingFor(scope: string): string {
  let hash = 0xcbf29ce484222325n;
  for (let index = 0; index < scope.length; index++)
    hash = BigInt.asUintN(64, (hash ^ BigInt(scope.charCodeAt(index))) * 0x100000001b3n);
  return `-${BigInt.asUintN(44, hash ^ (hash >> 32n)).toString(36)}`;
}

/** The name that a variable had before an earlier pass made it private. */
export function originalName(name: string, ending: string): string {
  const shared = isPrivateName(name) ? `--${name.slice(PREFIX.length)}` : name;
  return shared.endsWith(ending) ? shared.slice(0, shared.length - ending.length) : shared;
}
