import { Component, ForEach, GeometryReader, HStack, Image, range, Spacer, State, symbolNames, Text } from "martlet";
import { view, VStack, type Size, type View } from "martlet";
import { PageButton, SearchField } from "./browser/native-controls.js";

const CELL = { width: 112, height: 92 };
/** The search row, the count and the gaps round them. */
const HEADER_HEIGHT = 84;

const Cell = view(({ name }: { name: string }) =>
  VStack(
    { spacing: 6 },
    Image({ systemName: name }).font("title"),
    Text(name).font("caption2").foregroundStyle("secondary").multilineTextAlignment("center").lineLimit(3),
  ).frame({ width: CELL.width - 8, height: CELL.height, alignment: "top" }),
);

/** Names with every word of the query, those that begin with it first. Letters and numbers come last. */
function search(names: readonly string[], query: string): string[] {
  const words = query.toLowerCase().split(/[\s.]+/);
  const rank = (name: string) => (name.startsWith(words[0]) ? 0 : 2) + (/^(\d|.(\.|$))/.test(name) && !query ? 1 : 0);
  return names.filter((name) => words.every((word) => name.includes(word))).sort((a, b) => rank(a) - rank(b));
}

export default view(
  class extends Component {
    @State accessor names: readonly string[] = [];
    @State accessor query = "";
    @State accessor first = 0;

    get body(): View {
      const found = search(this.names, this.query.trim());
      return GeometryReader((proxy) => this.page(found, proxy.size))
        .padding()
        .task(async () => (this.names = await symbolNames()));
    }

    private page(found: string[], size: Size): View {
      const columns = Math.max(1, Math.floor(size.width / CELL.width));
      const count = columns * Math.max(1, Math.floor((size.height - HEADER_HEIGHT) / CELL.height));
      const shown = found.slice(this.first, this.first + count);
      const turn = (by: number) => () => void (this.first = Math.max(0, this.first + by));
      const onInput = (query: string) => {
        this.query = query;
        this.first = 0;
      };
      return VStack(
        { spacing: 12 },
        HStack(
          SearchField({ label: "Search symbols", onInput }),
          PageButton({ label: "Previous page", glyph: "‹", action: this.first > 0 ? turn(-count) : undefined }),
          PageButton({
            label: "Next page",
            glyph: "›",
            action: this.first + count < found.length ? turn(count) : undefined,
          }),
        ),
        Text(
          shown.length > 0
            ? `${this.first + 1}–${this.first + shown.length} of ${found.length}`
            : this.query && "No symbols",
        )
          .font("footnote")
          .foregroundStyle("secondary"),
        VStack(
          { alignment: "leading", spacing: 0 },
          ForEach(range(0, Math.ceil(shown.length / columns)), (row) =>
            HStack(
              { spacing: 8 },
              shown.slice(row * columns, (row + 1) * columns).map((name) => Cell({ name }).id(name)),
            ),
          ),
        ),
        Spacer({ minLength: 0 }),
      );
    }
  },
);
