import { $, Color, Component, DragGesture, HStack, State, Text, VStack, view } from "martlet";

class Fruit {
  constructor(readonly name: string) {}
}

const target = (name) => Color.blue.frame({ width: 80, height: 80 }).accessibilityIdentifier(name);

export default view(
  class extends Component {
    @State accessor log: string[] = [];
    @State accessor imports = false;
    @State accessor exports = false;
    @State accessor isOver = false;

    get body() {
      const note = (text) => void this.log.push(String(text));
      return VStack(
        Text("Word").draggable("hello", Text("Preview")).gesture(DragGesture()),
        Text("Fruit").draggable(new Fruit("fig")),
        Text("Late").onDrag(() => `${this.log.length} before`, { preview: Text("Preview") }),
        HStack(
          target("strings").dropDestination({ for: String, isTargeted: note }, ([text], { x }) => note(`${text} ${x}`)),
          target("fruits").dropDestination({ for: Fruit }, ([fruit]) => note(fruit.name)),
          target("images").onDrop({ of: ["image"], isTargeted: $(this).isOver }, (files) =>
            note((files[0] as File).name),
          ),
          target("delegate").onDrop({
            of: ["text"],
            delegate: {
              dropEntered: () => note("entered"),
              performDrop: (info) => note(info.itemProviders({ for: ["text"] })),
            },
          }),
        ),
        Text("Import").onTapGesture(() => (this.imports = true)),
        Text("Export").onTapGesture(() => (this.exports = true)),
        Text(`[${this.log.join(", ")}]`).accessibilityIdentifier("log"),
      )
        .fileImporter({ isPresented: $(this).imports, allowedContentTypes: ["json"] }, async (result) =>
          note(result.kind === "success" ? await result.value.text() : result.error.message),
        )
        .fileExporter(
          {
            isPresented: $(this).exports,
            document: "a,b",
            contentType: "commaSeparatedText",
            defaultFilename: "Table",
          },
          (result) => note(result.get().name),
        );
    }
  },
);
