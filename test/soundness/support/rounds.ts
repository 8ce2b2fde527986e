// Gives the page `runRounds(count)`: each round mounts an app, uses it, and unmounts it.
import * as m from "martlet";
import { settled } from "martlet/testing";

const { $, Button } = m;

const Editor = m.view(
  class extends m.Component {
    @m.AppStorage("note") accessor note = "";
    @m.FocusState accessor isFocused = false;

    get body() {
      return m
        .Form(
          m.TextField("Note", { text: $(this).note }).focused($(this).isFocused),
          m.Toggle("Done", { isOn: $(model).isDone }),
        )
        .onAppear(() => (this.isFocused = true));
    }
  },
);

const Detail = m.view(() =>
  m
    .VStack(
      m.Slider({ value: $(model).level }),
      m.Menu(
        "More",
        Button("Nothing", () => {}),
      ),
      m.Circle().onTapGesture(() => {}),
    )
    .navigationTitle("Detail")
    .toolbar(Button("Edit", () => (model.isEditing = true)).keyboardShortcut("e"))
    .task((signal) => new Promise((resolve) => signal.addEventListener("abort", resolve)))
    .sheet({ isPresented: $(model).isEditing }, () => Editor().alert("Sure?", { isPresented: $(model).isAsking })),
);

const Root = m.view(() =>
  m.NavigationStack(
    { path: $(model).path, history: usesHistory },
    m
      .List(
        m
          .ForEach(["a", "b"], (value) => m.NavigationLink({ value }, m.Label(value, { systemImage: "star" })))
          .onDelete(() => {}),
      )
      .navigationTitle("Home")
      .navigationDestination({ for: String }, () => Detail()),
  ),
);

// It outlives every round, so anything that stays subscribed to it stays in memory.
const model = m.observable({ path: [], isEditing: false, isAsking: false, isDone: false, level: 0 });
let usesHistory = false;
let round = 0;

async function change(values, selector, count) {
  Object.assign(model, values);
  await Promise.resolve();
  if (selector && document.querySelectorAll(selector).length < count)
    throw new Error(`Round ${round} lacks ${selector}.`);
}

async function visit() {
  await change({ path: ["a"] }, "input[type=range]", 1);
  await change({ isEditing: true }, "dialog[open]", 1);
  await change({ isAsking: true }, "dialog[open]", 2);
}

const leave = () => change({ isAsking: false, isEditing: false, path: [] });

globalThis.runRounds = async (count) => {
  for (const end = round + count; round < end; round++) {
    // Chromium ignores a page that changes its history hundreds of times in a few seconds.
    usesHistory = round % 25 === 0;
    const app = m.mount(Root(), document.body);
    await visit();
    // Every other app ends with everything still open.
    if (round % 2) await leave();
    app.unmount();
    await leave();
    await settled();
  }
};

let lasting;

/** The same, inside one app that stays mounted. */
globalThis.runVisits = async (count) => {
  usesHistory = false;
  lasting ??= m.mount(Root(), document.body);
  for (let visits = 0; visits < count; visits++) {
    await visit();
    await leave();
    await settled();
  }
};
