import { InputError } from '../model/diagnostics';

/** A command needs a result, and there is none. A run that does not solve goes on without it. */
export class NoResult extends InputError {
  constructor(message = 'There is no result yet. Run SOLVE or EENS first.') {
    super(message);
  }
}
