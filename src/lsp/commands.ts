// The commands that lenses and quick fixes hand to an editor, and that it hands back.
import * as v from 'valibot';
import { ErrorCodes, ResponseError } from 'vscode-languageserver';
import { APPLY_FIX, SHOW_PLACES } from './capabilities.js';
import type { Context } from './context.js';
import { applyFix } from './edits.js';
import { showPlaces } from './lenses.js';
import { DEFERRED_FIX, PLACES } from './params.js';

export function serveCommands(context: Context): void {
  context.connection.onExecuteCommand(({ command, arguments: given }) => {
    const first: unknown = given?.[0];
    if (command === SHOW_PLACES && v.is(PLACES, given)) return showPlaces(context, given[2]);
    if (command === APPLY_FIX && context.client.fixesAs === 'command' && v.is(DEFERRED_FIX, first))
      return applyFix(context, first);
    return new ResponseError(ErrorCodes.InvalidParams, `There is no command ${command} with those arguments.`);
  });
}
