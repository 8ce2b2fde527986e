import { $, Button, Component, ForEach, List, range, Section, State, Text, view, type View } from "martlet";

export default view(
  class extends Component {
    @State accessor chosen = new Set([2]);
    @State accessor flagged = new Set([3]);

    private row(day: number): View {
      const flag = () => this.flagged.delete(day) || this.flagged.add(day);
      return Text(`Day ${day}`)
        .badge(this.flagged.has(day) ? "Flagged" : undefined)
        .swipeActions(Button("Flag", { systemImage: "flag" }, flag).tint("orange"));
    }

    get body(): View {
      const week = (number: number) =>
        Section(
          `Week ${number}`,
          ForEach(range(7 * number - 6, 7 * number + 1), (day) => this.row(day)),
        );
      return List({ selection: $(this).chosen }, ForEach(range(1, 53), week))
        .listStyle("plain")
        .refreshable(() => this.flagged.clear());
    }
  },
);
