// These pages have no Content Security Policy, so whatever got through would really run or load.
import { expect } from "chai";
import * as m from "martlet";
import { settled } from "martlet/testing";
import { nextFrame } from "../support/browser.js";
import { captureWarnings } from "../support/stubs.js";

const { Binding, Button, Color, Font, Image, Label, List, NavigationStack, Text, VStack } = m;
const { constant } = Binding;

const MARKUP = `"'></span><img data-injected src=/injected onerror="globalThis.injected=1">`;
const STYLE = `red");}*{--injected:1;background:url(/injected)}/*\\\n`;
const MARKDOWN = "[a](javascript:globalThis.injected=1) <javascript:globalThis.injected=1> $& $` %@ {0}";
const NAMES = ["__proto__", "constructor", "toString"];
const STRINGS = [MARKUP, STYLE, MARKDOWN, "url(/injected)", `a", url(/injected), "b`, "\0\ud800\u202e", ...NAMES];
const URLS = [
  "javascript:globalThis.injected=1",
  " JaVa\tScRiPt:globalThis.injected=1",
  "\u0001javascript:globalThis.injected=1",
  "data:text/html,<script>top.injected=1</script>",
  "vbscript:injected",
  "http://[",
];

const nothing = () => {};
const word = () => Text("word");
const shown = { isPresented: constant(true) };
const choice = (text, style) =>
  m.Picker(text, { selection: constant(text) }, Text(text).tag(text), Text("b").tag("b")).pickerStyle(style);

const localeReaders = () =>
  VStack(
    Text(1.5, { format: "number" }),
    word().textCase("uppercase"),
    ["compact", "graphical", "wheel"].map((style) =>
      m.DatePicker("Day", { selection: constant(new Date(0)) }).datePickerStyle(style),
    ),
    m.Table([{ id: 1000 }], m.TableColumn("Number", { value: "id" })),
  );

/** Each of these shows its string as it is, in text, a value or a label. */
const TEXTS = {
  Text: (text) => Text(text),
  "joined Text": (text) => Text(text).bold().plus(word()),
  localized: (text) => Text(m.localized`**Hi** ${text}`),
  Label: (text) => Label(text, { systemImage: "star" }),
  Button: (text) => Button(text, nothing),
  Link: (text) => m.Link(text, { destination: "#here" }),
  ShareLink: (text) => m.ShareLink(text, { item: text }),
  Toggle: (text) => m.Toggle(text, { isOn: constant(true) }),
  Slider: (text) => m.Slider({ value: constant(0) }, Text(text)),
  Stepper: (text) => m.Stepper(text, { value: constant(0) }),
  TextField: (text) => m.TextField(text, { text: constant(text) }),
  SecureField: (text) => m.SecureField(text, { text: constant("") }),
  TextEditor: (text) => m.TextEditor({ text: constant(text) }),
  "menu Picker": (text) => choice(text, "menu"),
  "segmented Picker": (text) => choice(text, "segmented"),
  "wheel Picker": (text) => choice(text, "wheel"),
  DatePicker: (text) => m.DatePicker(text, { selection: constant(new Date(0)) }),
  ColorPicker: (text) => m.ColorPicker(text, { selection: constant(Color.red) }),
  ProgressView: (text) => m.ProgressView(text, { value: 0.5 }),
  Menu: (text) => m.Menu(text, Button(text, nothing)),
  DisclosureGroup: (text) => m.DisclosureGroup(text, word()),
  ContentUnavailableView: (text) => m.ContentUnavailableView.search({ text }),
  Section: (text) => List(m.Section(text, word().badge(text))),
  Table: (text) => m.Table([{ id: text }], m.TableColumn(text, { value: "id" })),
  Tab: (text) => m.TabView(m.Tab(text, { systemImage: "star" }, word()).badge(text)),
  navigationTitle: (text) => NavigationStack(word().navigationTitle(text).navigationSubtitle(text)),
  searchable: (text) => NavigationStack(word().searchable({ text: constant(text), prompt: text })),
  alert: (text) => word().alert(text, { ...shown, message: Text(text) }, Button(text, nothing)),
  confirmationDialog: (text) => word().confirmationDialog(text, shown, Button(text, nothing)),
  help: (text) => Button("a", nothing).help(text),
  accessibility: (text) => Button("a", nothing).accessibilityLabel(text).accessibilityHint(text),
  accessibilityIdentifier: (text) => word().accessibilityIdentifier(text),
  ForEach: (text) =>
    List(
      { selection: constant(text) },
      m.ForEach([text], (id) => Text(id).id(id)),
    ),
  contentTransition: (text) => Text(text).contentTransition("numericText"),
};

/** These may refuse their string, but only with one of Martlet's own errors. */
const ARGUMENTS = {
  foregroundStyle: (name) =>
    word()
      .foregroundStyle(name)
      .plus(word().underline(true, { color: name })),
  background: (name) => word().background(name),
  border: (name) => word().border(name),
  shadow: (name) => word().shadow({ color: name, radius: 2 }),
  tint: (name) => m.Toggle("a", { isOn: constant(true) }).tint(name),
  fill: (name) => m.Circle().fill(name),
  Color: (name) => Color(name),
  gradient: (name) => m.LinearGradient({ colors: [name, "red"], startPoint: "top", endPoint: "bottom" }),
  Canvas: (name) => m.Canvas((context) => context.draw(Text(name).foregroundStyle(name), { at: { x: 9, y: 9 } })),
  font: (name) => word().font(name),
  "custom font": (name) =>
    VStack(word().plus(word().bold()), m.TextField("a", { text: constant("a") })).font(Font.custom(name, { size: 17 })),
  "font style": (name) => word().font(Font.custom("serif", { size: 17, relativeTo: name })),
  fontWeight: (name) => word().fontWeight(name),
  fontDesign: (name) => word().fontDesign(name),
  dynamicTypeSize: (name) => word().dynamicTypeSize(name),
  symbol: (name) => VStack([name, `${name}.circle`, `star.badge.${name}`].map((systemName) => Image({ systemName }))),
  clipShape: (name) => word().clipShape(name),
  blendMode: (name) => word().blendMode(name),
  coordinateSpace: (name) => word().coordinateSpace({ name }),
  language: (name) => word().typesettingLanguage(name),
  locale: (name) => localeReaders().environment("locale", name),
  currency: (code) => Text(1.5, { format: m.FormatStyle.currency({ code }) }),
  textContentType: (name) => m.TextField("a", { text: constant("") }).textContentType(name),
  keyboardShortcut: (name) => Button("a", nothing).keyboardShortcut(name),
  detent: (name) => word().sheet(shown, () => word().presentationDetents([name])),
  catalog: (key) => Text(m.LocalizedStringKey(key)).stringCatalog({ en: {} }),
};

const ADDRESSES = {
  Link: (destination) => m.Link("a", { destination }),
  Image: (url) => Image(url),
  AsyncImage: (url) => m.AsyncImage({ url }),
  Markdown: (url) => Text(m.LocalizedStringKey(`[a](${url}) [b](<${url}>) <${url}>`)),
  "interpolated Markdown": (url) => Text(m.localized`[a](${url})`),
  route: (url) =>
    NavigationStack(
      { path: constant([]), route: { format: (path) => (path.length > 0 ? url : "#"), parse: () => [] } },
      m.NavigationLink("a", { value: "a" }).navigationDestination({ for: String }, word),
    ),
};

function expectInert() {
  expect(globalThis.injected, "a script ran").undefined;
  expect(document.querySelector("[data-injected],[onerror]"), "an element was made").null;
  expect(getComputedStyle(document.body).getPropertyValue("--injected"), "a rule was added").equal("");
  for (const element of document.querySelectorAll("ml-root *")) {
    const { backgroundImage, maskImage, filter } = getComputedStyle(element);
    expect(backgroundImage + maskImage + filter).not.include("injected");
    const address = element.getAttribute("href") ?? element.getAttribute("src");
    if (address !== null) expect(new URL(address, location.href).protocol, address).equal("http:");
  }
  expect(performance.getEntriesByName(new URL("/injected", location.href).href), "a request was made").empty;
  expect([Object.prototype, Object, Object.prototype.toString].flatMap(Object.keys)).empty;
}

/** Shows the view once for each string beside a bystander, and checks it while it is on the page. */
async function showEach(strings, build, check) {
  for (const string of strings) {
    const errors = [];
    const content = VStack(Text("Bystander"), m.view(() => build(string))());
    const app = m.mount(content, document.body, { onError: (error) => errors.push(error) });
    try {
      await settled();
      expectInert();
      expect(document.body.textContent).include("Bystander");
      check(string, errors);
    } finally {
      app.unmount();
    }
  }
}

function expectOwnErrors(string, errors) {
  const crashes = errors.filter(({ cause }) => cause instanceof Error && !(cause instanceof m.MartletError));
  expect(crashes.map(({ cause }) => `${JSON.stringify(string)}: ${cause.stack.slice(0, 300)}`).join("\n")).equal("");
}

describe("a hostile string", () => {
  beforeEach(() => void captureWarnings());
  after(async () => {
    await nextFrame();
    expectInert();
  });

  for (const [name, build] of Object.entries(TEXTS)) {
    it(`stays text in ${name}`, () =>
      showEach([MARKUP, STYLE, MARKDOWN, ...NAMES], build, (string, errors) => {
        expect(errors.map(({ message }) => message).join()).equal("");
        const said = [...document.querySelectorAll("ml-root, ml-root *")].flatMap((element) => [
          element.textContent,
          element.value,
          ...[...element.attributes].map(({ value }) => value),
        ]);
        expect(said.join()).include(string.trim());
      }));
  }

  for (const [name, build] of Object.entries(ARGUMENTS)) {
    it(`is inert in ${name}`, () => showEach(STRINGS, build, expectOwnErrors));
  }

  for (const [name, build] of Object.entries(ADDRESSES)) {
    it(`is no address for ${name}`, () => showEach(URLS, build, expectOwnErrors));
  }

  it("is told apart from a locale in Swift's spelling", () =>
    showEach(["fr_CA"], ARGUMENTS.locale, (_, errors) => {
      expect(errors).eql([]);
      expect(document.body.textContent).include("1,5").and.include("janv");
    }));

  it("is not opened by openURL", async () => {
    const { open } = window;
    const opened = [];
    window.open = (url) => opened.push(url);
    const Opener = m.view(
      class extends m.Component {
        @m.Environment("openURL") accessor openURL;
        get body() {
          return word().onAppear(() => this.openURL(this.props.url));
        }
      },
    );
    await showEach([...URLS, "#safe"], (url) => Opener({ url }), expectOwnErrors).finally(() => (window.open = open));
    expect(opened).eql(["#safe"]);
  });
});

describe("a key such as __proto__", () => {
  const POISON = '{"__proto__":{"polluted":1},"constructor":{"prototype":{"polluted":1}},"name":"a"}';
  afterEach(() => {
    localStorage.clear();
    expectInert();
    expect([{}.polluted, [].polluted]).eql([undefined, undefined]);
  });

  it("pollutes nothing through a binding's path, whatever holds the value", () => {
    captureWarnings();
    const paths = ["__proto__.polluted", "constructor.prototype.polluted", "constructor.polluted", "toString.polluted"];
    class Plain {}
    for (const make of [() => ({}), () => [], () => new Map(), () => new Plain(), () => JSON.parse(POISON)]) {
      for (const path of paths) {
        let held = make();
        const custom = Binding({ get: () => held, set: (value) => (held = value) });
        for (const start of [m.$(m.observable({ held: make() })).held, custom]) {
          path.split(".").reduce((binding, key) => binding[key], start).wrappedValue = 1;
        }
      }
    }
    expect([new Plain().polluted, Plain.polluted, new Map().polluted]).eql([undefined, undefined, undefined]);
  });

  it("stays an own key in state, in a snapshot and in stored settings", async () => {
    localStorage.setItem("poison", `{"martlet":1,"value":${POISON},"dates":[]}`);
    let settings;
    const Reader = m.view(
      class extends m.Component {
        @m.AppStorage("poison") accessor stored = { name: "", added: 1 };
        get body() {
          settings = this.stored;
          return Text(settings.name);
        }
      },
    );
    const app = m.mount(Reader(), document.body);
    settings.name = "b";
    await settled();
    const saved = JSON.parse(localStorage.getItem("poison")).value;
    for (const value of [settings, m.snapshot(settings), saved, m.snapshot(m.observable(JSON.parse(POISON)))]) {
      expect(value.polluted).undefined;
      expect(Object.keys(value)).include("__proto__");
    }
    app.unmount();
  });
});
