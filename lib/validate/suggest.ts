/** Edits that turn one word into the other, a swap of neighbours counting as one. Stops counting past `limit`. */
function editDistance(left: string, right: string, limit: number): number {
  let beforeLast: number[] = [];
  let last: number[] = [];
  for (let column = 0; column <= right.length; column++) last.push(column);
  for (let row = 1; row <= left.length; row++) {
    const current = [row];
    let least = row;
    for (let column = 1; column <= right.length; column++) {
      const substitution = last[column - 1] + (left[row - 1] === right[column - 1] ? 0 : 1);
      let distance = Math.min(last[column] + 1, current[column - 1] + 1, substitution);
      if (row > 1 && column > 1 && left[row - 1] === right[column - 2] && left[row - 2] === right[column - 1]) {
        distance = Math.min(distance, beforeLast[column - 2] + 1);
      }
      current.push(distance);
      least = Math.min(least, distance);
    }
    if (least > limit) return limit + 1;
    beforeLast = last;
    last = current;
  }
  return last[right.length];
}

function commonPrefixLength(left: string, right: string): number {
  let length = 0;
  while (length < left.length && left[length] === right[length]) length++;
  return length;
}

/** The names that `word` could be a typo for, the likeliest first. */
export function nearNames(word: string, names: Iterable<string>): string[] {
  const limit = word.length <= 6 ? 1 : word.length <= 12 ? 2 : 3;
  const near: Array<{ name: string; distance: number; prefix: number }> = [];
  for (const name of names) {
    if (name === word || Math.abs(name.length - word.length) > limit) continue;
    const distance = editDistance(word, name, limit);
    if (distance <= limit && distance < word.length)
      near.push({ name, distance, prefix: commonPrefixLength(word, name) });
  }
  return near.sort((a, b) => a.distance - b.distance || b.prefix - a.prefix).map(({ name }) => name);
}

/** The name that `word` is most likely a typo for, if any is close. */
export function suggest(word: string, names: Iterable<string>): string | undefined {
  return nearNames(word, names)[0];
}
