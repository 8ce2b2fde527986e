/** How many tests passed and failed. A file that could not run counts as one failure. */
export interface Tally {
  passed: number;
  failed: number;
  /** Tests that need something which this browser or machine lacks. */
  skipped?: number;
}
