/** What has happened in this test, in order. */
export const log = [];
beforeEach(() => void (log.length = 0));

/** An action that logs its argument. */
export const record = (value) => void log.push(value);
/** Makes an action that logs this entry. */
export const note = (entry) => () => record(entry);
