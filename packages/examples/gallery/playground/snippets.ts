/** An entry of the library. */
export interface Snippet {
  readonly name: string;
  readonly summary: string;
  /** An expression for a view, or a call that begins with a dot for a modifier. */
  readonly code: string;
}

function snippets(rows: [code: string, summary: string][]): Snippet[] {
  return rows.map(([code, summary]) => ({ name: /\w+/.exec(code)?.[0] ?? code, summary, code }));
}

export const VIEWS = snippets([
  ['Text("Hello")', "One or more lines of text"],
  ['Label("Favourites", { systemImage: "star" })', "A title with an icon"],
  ['Image({ systemName: "heart.fill" })', "A symbol or a picture"],
  ['Button("Tap", () => {})', "Runs an action"],
  ['Link("Example", { destination: "https://example.com" })', "Opens an address"],
  ['Menu("Options", Button("Copy", () => {}))', "A button that offers actions"],
  ['Toggle("Enabled", { isOn: Binding.constant(true) })', "Switches between on and off"],
  ["Slider({ value: Binding.constant(0.5) })", "Picks a number from a range"],
  ['Stepper("Count", { value: Binding.constant(1) })', "Steps a number up and down"],
  ['TextField("Name", { text: Binding.constant("") })', "Edits a line of text"],
  [
    'Picker("Size", { selection: Binding.constant(1) }, Text("Small").tag(1), Text("Large").tag(2))',
    "Picks one option",
  ],
  ['DatePicker("Date", { selection: Binding.constant(new Date()) })', "Picks a date and time"],
  ["ProgressView({ value: 0.5 })", "Shows how far a task has come"],
  ['VStack(Text("Top"), Text("Bottom"))', "Lays views out in a column"],
  ['HStack(Text("Leading"), Text("Trailing"))', "Lays views out in a row"],
  ['ZStack(Color.yellow, Text("Front"))', "Lays views over each other"],
  ['Grid(GridRow(Text("A"), Text("B")), GridRow(Text("C"), Text("D")))', "Aligns rows and columns"],
  ["Spacer()", "Takes the spare room of a stack"],
  ["Divider()", "A thin line"],
  ["ForEach(range(0, 3), (index) => Text(`Row ${index}`))", "A view for each element"],
  ['ScrollView(Text("Content"))', "Scrolls its content"],
  ["List(range(0, 100), (index) => Text(`Row ${index}`))", "Rows that are built as they show"],
  ['Form(Section("Title", Text("Row")))', "Controls in grouped rows"],
  ['NavigationStack(Text("Root").navigationTitle("Title"))', "Screens that push and pop"],
  ['TabView(Tab("Home", { systemImage: "house" }, Text("Home")))', "Switches between screens"],
  ["GeometryReader(({ size }) => Text(`${size.width} wide`))", "Builds a view from its size"],
  ['Circle().fill("blue")', "A circle"],
  ['Capsule().fill("green")', "A rectangle with round ends"],
  ['RoundedRectangle({ cornerRadius: 12 }).fill("orange")', "A rectangle with round corners"],
  ['LinearGradient({ colors: ["pink", "orange"], startPoint: "top", endPoint: "bottom" })', "A blend of colours"],
]);

export const MODIFIERS = snippets([
  [".padding()", "Adds room around a view"],
  [".frame({ width: 120, height: 60 })", "Offers a size"],
  [".offset({ x: 0, y: 12 })", "Moves what is drawn"],
  ['.aspectRatio(1, { contentMode: "fit" })', "Keeps a shape's proportions"],
  ['.font("title")', "Sets the font of text"],
  [".bold()", "Makes text bold"],
  [".italic()", "Makes text italic"],
  [".lineLimit(2)", "Cuts text short"],
  ['.multilineTextAlignment("center")', "Aligns the lines of text"],
  ['.foregroundStyle("blue")', "Colours text, symbols and shapes"],
  ['.tint("orange")', "Colours controls"],
  ['.background("yellow", { in: "capsule" })', "Draws behind a view"],
  ['.overlay({ alignment: "topTrailing" }, Text("New"))', "Draws in front of a view"],
  ['.border("red")', "Outlines the frame"],
  [".clipShape(RoundedRectangle({ cornerRadius: 12 }))", "Cuts a view to a shape"],
  [".shadow({ radius: 8 })", "Casts a shadow"],
  [".opacity(0.5)", "Lets the background through"],
  [".blur({ radius: 2 })", "Blurs a view"],
  [".scaleEffect(1.5)", "Scales what is drawn"],
  [".rotationEffect(Angle({ degrees: 15 }))", "Turns what is drawn"],
  ['.buttonStyle("borderedProminent")', "Sets the look of buttons"],
  [".disabled(true)", "Turns controls off"],
  ['.transition("scale")', "Sets how a view comes and goes"],
  [".onTapGesture(() => {})", "Runs an action on a tap"],
  [".onAppear(() => {})", "Runs an action when a view shows"],
  [".task(async (signal) => {})", "Runs work for as long as a view shows"],
  ['.accessibilityLabel("Description")', "Names a view for screen readers"],
]);

/** The names that a snippet needs from "martlet". */
export function importsOf({ code }: Snippet): string[] {
  const withoutStrings = code.replace(/"[^"]*"|`[^`]*`/g, "");
  return [...new Set(withoutStrings.match(/(?<!new |[.\w])([A-Z]\w*|range)\b/g))];
}
