// The same app for both libraries: each view has typed inputs, state, a list, three controls and a child view.

/** One view in Martlet. */
function martletView(index: number): string {
  const child = index > 0 ? `View${index - 1}` : undefined;
  return `import { $, Binding, Button, Component, ForEach, HStack, Slider, Spacer, State, Text, TextField, Toggle, VStack, view, type View } from "martlet";
${child ? `import { ${child} } from "./view${index - 1}.js";` : ""}
interface Item { id: number; name: string; done${index}: boolean }

export const View${index} = view(class extends Component<{ title: string; level: Binding<number> }> {
  @Binding accessor level!: number;
  @State accessor draft = { name: "", isOn: false };
  @State accessor items: Item[] = [];

  get body(): View {
    return VStack({ alignment: "leading", spacing: 8 },
      Text(this.props.title).font("title").foregroundStyle("blue"),
      TextField("Name", { text: $(this).draft.name }).padding("horizontal", 4),
      Toggle("On", { isOn: $(this).draft.isOn }),
      Slider({ value: $(this).level, in: [0, 1] }).tint("red"),
      ForEach(this.items, (item) =>
        HStack(Text(item.name).bold(), Spacer(), item.done${index} && Text("Done").opacity(0.5)).frame({ height: 44 })),
      Button("Add", () => { this.items.push({ id: this.items.length, name: this.draft.name, done${index}: false }); })
        .disabled(this.level === 0),
      ${child ? `${child}({ title: this.draft.name, level: $(this).level }),` : ""}
    ).padding().background("gray").cornerRadius(8);
  }
});
`;
}

/** The same view in React. */
function reactView(index: number): string {
  const child = index > 0 ? `View${index - 1}` : undefined;
  return `import { useState, type ReactElement } from "react";
${child ? `import { ${child} } from "./view${index - 1}.js";` : ""}
interface Item { id: number; name: string; done${index}: boolean }
interface Props { title: string; level: number; setLevel: (level: number) => void }

export function View${index}({ title, level, setLevel }: Props): ReactElement {
  const [draft, setDraft] = useState({ name: "", isOn: false });
  const [items, setItems] = useState<Item[]>([]);
  return (
    <div style={{ display: "flex", flexDirection: "column", gap: 8, padding: 16, background: "gray", borderRadius: 8 }}>
      <h1 style={{ color: "blue" }}>{title}</h1>
      <input placeholder="Name" value={draft.name} onChange={(event) => setDraft({ ...draft, name: event.target.value })} style={{ paddingInline: 4 }} />
      <label>On <input type="checkbox" checked={draft.isOn} onChange={(event) => setDraft({ ...draft, isOn: event.target.checked })} /></label>
      <input type="range" min={0} max={1} value={level} onChange={(event) => setLevel(event.target.valueAsNumber)} style={{ accentColor: "red" }} />
      {items.map((item) => (
        <div key={item.id} style={{ display: "flex", justifyContent: "space-between", height: 44 }}>
          <b>{item.name}</b>
          {item.done${index} && <span style={{ opacity: 0.5 }}>Done</span>}
        </div>
      ))}
      <button disabled={level === 0} onClick={() => setItems([...items, { id: items.length, name: draft.name, done${index}: false }])}>Add</button>
      ${child ? `<${child} title={draft.name} level={level} setLevel={setLevel} />` : ""}
    </div>
  );
}
`;
}

/** The files of an app with this many views, with the compiler settings of Vite's templates. */
export function appFiles(library: "martlet" | "react", count: number): Record<string, string | object> {
  const compilerOptions = {
    target: "es2023",
    module: "esnext",
    moduleResolution: "bundler",
    jsx: "react-jsx",
    types: [],
    strict: true,
    skipLibCheck: true,
    noEmit: true,
  };
  const files: Record<string, string | object> = { "tsconfig.json": { compilerOptions, include: ["src"] } };
  for (let index = 0; index < count; index++) {
    if (library === "martlet") files[`src/view${index}.ts`] = martletView(index);
    else files[`src/view${index}.tsx`] = reactView(index);
  }
  return files;
}
