import { CommandGroup, CommandMenu, Settings, Text, Window, WindowGroup } from "martlet";

class Note {
  title = "";
}

WindowGroup({ for: Number }, (id) => Text(`${(id.wrappedValue ?? 0) + 1}`));
WindowGroup("Note", { for: Note }, (note) => Text(note.wrappedValue?.title ?? ""));
WindowGroup("Notes", { id: "notes" }, Text("Notes"));

// Closures under their labels.
const content = () => Text("Notes");
WindowGroup({ content }).commands({ content: () => CommandMenu("Note", { content }) });
WindowGroup({ for: Number, content: (id) => Text(`${id.wrappedValue?.toFixed()}`) });
WindowGroup("Note", { for: Note, content: (note) => Text(note.wrappedValue?.title ?? "") });
Window("About", { id: "about", content });
Settings({ content });
CommandGroup({ after: "newItem", addition: content });

// @ts-expect-error A window has an id.
Window("About", Text("About"));
// @ts-expect-error That is no placement.
CommandGroup({ after: "file" });
// @ts-expect-error A page has no widgets.
Text("Hi").containerBackground("red", { for: "widget" });
