import type { OutputRow } from '@rungs/tabular';

/** What an export holds, whichever format it is sent in. */
export interface Sheet {
  /** Of the file, without its extension. Never a user's text, as it goes into a header. */
  name: string;
  header: string[];
  batches: AsyncIterable<OutputRow[]> | OutputRow[][];
  /** Leaves out the byte-order mark, which only spreadsheets need. */
  forMachines?: boolean;
  /** How many products it cannot hold. Sent as the header Rungs-Left-Out. */
  leftOut?: number;
}
