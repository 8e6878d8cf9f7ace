import { TarmacError } from '@tarmac/core';

/** Only the saved joins can be made again from what else the lake holds. */
export function missingFile(key: string, address: string): TarmacError {
  return new TarmacError('not_found', 'the lake lists this file, but it is gone.', {
    file: address,
    fix: key.startsWith('features/')
      ? 'It is part of a saved join. Run the command again, which makes it anew.'
      : 'Restore it, or ingest the data into a new lake. `tarmac doctor` lists all that is missing.',
  });
}
