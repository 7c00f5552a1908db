// Identifiers made from users' words.
const TAKEN = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export extends false
  finally for function if implements import in instanceof interface let new null package private protected public return
  static super switch this throw true try typeof undefined var void while with yield result round roundUp roundDown`.split(
    /\s+/,
  ),
);

const wordsOf = (text: string): string[] =>
  text
    .normalize('NFKC')
    .replace(/['’]/g, '')
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .match(/[^\P{ID_Continue}_]+/gu) ?? [];

export const pascalCase = (text: string): string =>
  wordsOf(text)
    .map((word) => word.replace(/^./u, (first) => first.toUpperCase()))
    .join('');

export const camelCase = (text: string): string => pascalCase(text).replace(/^./u, (first) => first.toLowerCase());

export const kebabCase = (text: string): string => wordsOf(text).join('-');

export const constantCase = (text: string): string =>
  wordsOf(text)
    .join('_')
    .toUpperCase()
    .replace(/^(?=\P{ID_Start})/u, 'RULE_');

/** Parameter names for a formula's inputs. Inputs such as `T` and `t` keep their letter case, to stay apart. */
export function parameterNames(inputs: readonly string[]): string[] {
  const camel = inputs.map(camelCase);
  const used = new Set([...TAKEN, 'Math', 'Number', 'RangeError', 'NaN', 'Infinity', 'Date', 'createHash']);
  return inputs.map((input, index) => {
    const usual = camel[index] ?? '';
    let name = camel.indexOf(usual) === camel.lastIndexOf(usual) && /^\p{L}/u.test(usual) ? usual : input;
    while (used.has(name)) name += 'Value';
    used.add(name);
    return name;
  });
}
