// A page that tests drive through these globals.
import { snapshot } from "martlet";
import { ModelContainer } from "martlet/data";
import { add, models, Trip } from "./models.js";

const errors = [];

async function openStore({ url, token } = {}) {
  const sync = url && { url, token: () => token };
  const container = ModelContainer({ for: models, name: "ada/trips", sync, onError: ({ code }) => errors.push(code) });
  await container.ready;
  const context = container.mainContext;
  Object.assign(globalThis, {
    container,
    context,
    add: (name, fields) => add(context, name, fields),
    trips: () => context.fetch(Trip),
    shown: () => context.fetch(Trip).map(({ name, nights, tags }) => snapshot({ name, nights, tags })),
  });
}

Object.assign(globalThis, { errors, openStore });
