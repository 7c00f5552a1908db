const NUMBERED = /^(.*?)(\d+)$/;
export const beforeNumber = (id: string): string => NUMBERED.exec(id)?.[1] ?? id;
export const numberOf = (id: string): string => NUMBERED.exec(id)?.[2] ?? '';

/** A list of IDs, with `shortest` or more in a row written as a range. */
export function withRanges(ids: readonly string[], shortest = 3): string {
  const groups: string[][] = [];
  for (const id of ids) {
    const last = groups.at(-1)?.at(-1);
    const follows =
      last !== undefined &&
      beforeNumber(last) === beforeNumber(id) &&
      Number(numberOf(id)) === Number(numberOf(last)) + 1;
    if (follows) groups.at(-1)?.push(id);
    else groups.push([id]);
  }
  return groups
    .map((group) => (group.length >= shortest ? `${group[0]}..${group.at(-1)}` : group.join(', ')))
    .join(', ');
}

/** `3.2` is an ID only in a spec, and only after a word that says so. */
export const isBareNumber = (id: string): boolean => /^\d/.test(id);

/** `FR-AUTH-9` of `FR-AUTH-01` and of its clause `FR-AUTH-01-B`: the IDs that are numbered together. */
export const stemOfKey = (key: string): string => key.replace(/(?<=\d)-?[A-Z]$/, '').replace(/\d+/g, '9');

/** `FR-A-9` of `FR-AUTH-01`: the IDs that look alike. */
export const patternOfKey = (key: string): string => stemOfKey(key).replace(/(?<=[-_.])\p{Lu}+/gu, 'A');

/** `S3`, `H1` and `P0` mean too many things to be held against anyone. */
export const isShortLabel = (id: string): boolean => /^\p{Lu}\d{1,2}[A-Za-z]?$/u.test(id);

/** `FR-1` for `FR1`, and `FR1` for `FR-1`. Templates and people write both. */
export function otherSpellingOf(key: string): string | undefined {
  const [, family, dash, number] = /^([A-Z]{2,})(-?)(\d+)$/.exec(key) ?? [];
  return family === undefined ? undefined : `${family}${dash ? '' : '-'}${number}`;
}

/** `REQ-7.2` as the second entry of `REQ-7`. */
export function asEntry(id: string): { of: string; number: number } | undefined {
  const match = /^(\D.*\d)\.(\d{1,3})$/.exec(id);
  return match ? { of: match[1] ?? '', number: Number(match[2]) } : undefined;
}
