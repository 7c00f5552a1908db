// An ID with no number, such as `KILN-DOOR-HOT`. Only a notation can define one, since it looks like `AES-GCM`.

export const WORD_ID = '[A-Z]{2}[A-Z0-9]{0,22}(?:-[A-Z0-9]{1,40}){1,12}';

/** With underscores it looks like any constant, so only the usual prefixes are tried: `REQ_COOL`. */
export const UNDERSCORED_ID = '[A-Z_]{0,12}(?:REQ|SPEC)(?:_[A-Z0-9]{1,40}){1,12}';

/** Where one of either kind may stand. */
export const SIGN_OF_WORD_ID = /[A-Z]{2}-[A-Z]{2}|(?:REQ|SPEC)_[A-Z]/g;

/** The `KILN-` of `KILN-DOOR-HOT`, and the `REQ_` of `REQ_REL_SEMVER`. */
export const prefixOfWordId = (id: string): string | undefined =>
  /^[A-Z][A-Z0-9]+[-_](?=[A-Z][A-Z0-9_-]*$)/.exec(id)?.[0];
