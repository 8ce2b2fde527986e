// `npm start` sets these for its demo servers. For a hosted provider, set them yourself: see docs/sync.md.
const env = (import.meta as { env?: Record<string, string | undefined> }).env ?? {};

export const settings = {
  authority: env.VITE_TASKS_AUTHORITY,
  clientID: env.VITE_TASKS_CLIENT_ID ?? "",
  audience: env.VITE_TASKS_AUDIENCE,
  syncURL: env.VITE_TASKS_SYNC_URL ?? "",
};
