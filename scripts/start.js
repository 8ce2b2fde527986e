// Serves the gallery, on PORT if that is set.
import { join } from "node:path";
import { installDependencies, root } from "./setup.js";

const port = process.env.PORT ? Number(process.env.PORT) : undefined;
if (port !== undefined && !(Number.isInteger(port) && port >= 0 && port <= 65535)) {
  console.error(`PORT is "${process.env.PORT}". Set it to a whole number up to 65535, or leave it unset.`);
  process.exit(1);
}

installDependencies();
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
