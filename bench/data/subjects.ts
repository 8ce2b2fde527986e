// Runs in the page. Each subject stores the same tasks, and answers the same query: the open ones, by date.
import { Model, ModelContainer, PersistentModel } from "martlet/data";
import { resultOf } from "../../packages/data/store/database.js";

interface Fields {
  title: string;
  isDone: boolean;
  priority: number;
  due: Date;
}

/** A store that is open. Each edit resolves once it is on disk and the results show it. */
interface Opened {
  query(): Promise<Fields[]>;
  edit(task: Fields, change: Partial<Fields>): Promise<void>;
}

interface Subject {
  fill(count: number): Promise<void>;
  open(count: number): Promise<Opened>;
}

const dateFor = (index: number): Date => new Date(((index * 7919) % 100_003) * 60_000);
const fieldsFor = (index: number): Fields => ({
  title: `Task number ${index}`,
  isDone: index % 2 === 0,
  priority: index % 3,
  due: dateFor(index),
});

@Model("Task")
class Task extends PersistentModel implements Fields {
  title = "";
  isDone = false;
  priority = 0;
  due = new Date(0);
}

const martlet: Subject = {
  async fill(count) {
    const { mainContext } = ModelContainer({ for: Task, name: `${count}` });
    for (let index = 0; index < count; index++) mainContext.insert(Object.assign(new Task(), fieldsFor(index)));
    await mainContext.save();
  },
  async open(count) {
    const { mainContext, ready } = ModelContainer({ for: Task, name: `${count}` });
    await ready;
    return {
      query: () =>
        new Promise((resolve) =>
          mainContext.publisher(Task, { filter: (task) => !task.isDone, sort: "due" }).subscribe(resolve),
        ),
      edit: (task, change) => (Object.assign(task, change), mainContext.save()),
    };
  },
};

function connect(count: number): Promise<IDBDatabase> {
  const request = indexedDB.open(`plain-${count}`);
  request.onupgradeneeded = () => request.result.createObjectStore("tasks", { keyPath: "id" });
  return resultOf(request);
}

function write(database: IDBDatabase, tasks: object[]): Promise<void> {
  const transaction = database.transaction("tasks", "readwrite", { durability: "strict" });
  for (const task of tasks) transaction.objectStore("tasks").put(task);
  return new Promise((resolve) => (transaction.oncomplete = () => resolve()));
}

/** The floor: a row for each task, with no observing, merging, undo or other tabs. Its results do not follow edits. */
const plain: Subject = {
  fill: async (count) =>
    write(
      await connect(count),
      Array.from({ length: count }, (_, id) => ({ id, ...fieldsFor(id) })),
    ),
  async open(count) {
    const database = await connect(count);
    const tasks = (await resultOf(database.transaction("tasks").objectStore("tasks").getAll())) as Fields[];
    return {
      query: async () => tasks.filter((task) => !task.isDone).sort((a, b) => a.due.getTime() - b.due.getTime()),
      edit: (task, change) => write(database, [Object.assign(task, change)]),
    };
  },
};

export const subjects = { martlet, plain };

const EDITS = 101;

async function timed<T>(work: () => Promise<T>): Promise<[number, T]> {
  const start = performance.now();
  const result = await work();
  return [performance.now() - start, result];
}

/** Milliseconds for each step. An edit's is the mean of many, as the page's clock is coarse. */
export async function measure(name: keyof typeof subjects, count: number): Promise<Record<string, number>> {
  const [open, store] = await timed(() => subjects[name].open(count));
  const [query, tasks] = await timed(() => store.query());
  if (tasks.length !== count / 2) throw new Error(`${name} found ${tasks.length} of ${count / 2} tasks`);
  const eachEdit = async (change: (index: number) => Partial<Fields>): Promise<number> => {
    const [total] = await timed(async () => {
      for (let index = 0; index < EDITS; index++) await store.edit(tasks[(index * 613) % tasks.length], change(index));
    });
    return total / EDITS;
  };
  const edit = await eachEdit(() => ({ title: `${Math.random()}` }));
  const move = await eachEdit(() => ({ due: dateFor(Math.floor(Math.random() * count)) }));
  // Kept, so that the heap is measured with the store open.
  Object.assign(globalThis, { kept: [store, tasks] });
  return { open, query, edit, move };
}

Object.assign(globalThis, { bench: { subjects, measure } });
