// Tells a report that trace-lint wrote as data from a team's own data.
const MATRIX = /^Requirement,Title,Status,Defined at,/;
export const VERSIONED = /^\{\n {2}"version": 1,/;
/** A team's JSON may open with a version too. Ours gives places, or is a graph. */
const IS_REPORT = /"line": \d|^.{0,20}"nodes": \[/s;

export const isOwnData = (text: string): boolean => MATRIX.test(text) || (VERSIONED.test(text) && IS_REPORT.test(text));
