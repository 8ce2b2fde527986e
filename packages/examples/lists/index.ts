import { Label, List, NavigationLink, NavigationStack, Section, view, type View } from "martlet";
import { AddingRows, EditingRows, ReorderingRows, SwipeToDelete } from "./editing.js";
import { LazyGrids, LazyStacks, MillionRows } from "./lazy.js";
import { DisclosureGroups, Outline } from "./outlines.js";
import { ScrollTo, ScrollViews } from "./scrolling.js";
import { GroupedSections, WeatherList } from "./weather.js";

export const title = "List recipes";

const recipe = (name: string, systemImage: string, screen: () => View): View =>
  NavigationLink({ destination: () => screen().navigationTitle(name) }, Label(name, { systemImage }));

const ListRecipes = view(() =>
  NavigationStack(
    List(
      Section("Scrolling", recipe("Scroll views", "scroll", ScrollViews), recipe("Scroll to a row", "scope", ScrollTo)),
      Section(
        "Lists",
        recipe("Custom rows", "cloud.sun", WeatherList),
        recipe("Grouped sections", "rectangle.grid.1x2", GroupedSections),
        recipe("Outline", "list.bullet.indent", Outline),
        recipe("Disclosure groups", "chevron.down.circle", DisclosureGroups),
      ),
      Section(
        "Editing",
        recipe("Adding rows", "plus.circle", AddingRows),
        recipe("Swipe to delete", "trash", SwipeToDelete),
        recipe("Edit mode", "pencil", EditingRows),
        recipe("Reordering", "arrow.up.arrow.down", ReorderingRows),
      ),
      Section(
        "At scale",
        recipe("Lazy stacks", "square.stack", LazyStacks),
        recipe("Lazy grids", "square.grid.3x2", LazyGrids),
        recipe("A million rows", "infinity", MillionRows),
      ),
    ).navigationTitle(title),
  ),
);

export default ListRecipes;
