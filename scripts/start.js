// Serves the gallery, on PORT if that is set.
import { join } from "node:path";
import { installDependencies, root } from "./setup.js";

const port = process.env.PORT ? Number(process.env.PORT) : undefined;
if (port !== undefined && !(Number.isInteger(port) && port >= 0 && port <= 65535)) {
  console.error(`PORT is "${process.env.PORT}". Set it to a whole number up to 65535, or leave it unset.`);
  process.exit(1);
}

installDependencies();
if (!process.env.VITE_TASKS_AUTHORITY) await startSharedTasksBackend();
const { createServer } = await import("vite");
const server = await createServer({
  configFile: join(root, "packages/examples/vite.config.ts"),
  server: { port, strictPort: port !== undefined, host: process.env.HOST },
});
try {
  await server.listen();
} catch (error) {
  console.error(`${error instanceof Error ? error.message : String(error)}. Set PORT to a free port.`);
  process.exit(1);
}
server.printUrls();

/** Starts the demo sign-in and sync servers, and tells the app where they are. The gallery works without them. */
async function startSharedTasksBackend() {
  try {
    const { register } = await import("tsx/esm/api");
    const unregister = register();
    const { startDemoBackend } = await import("./demo-backend/index.js").finally(unregister);
    const database = join(root, "node_modules/.cache/martlet/shared-tasks.sqlite");
    Object.assign(process.env, (await startDemoBackend({ database, providerPort: 8788 })).environment);
  } catch (error) {
    console.error(`Shared Tasks will have no server: ${error instanceof Error ? error.message : String(error)}`);
  }
}
