import { DisclosureGroup, ForEach, Label, List, Text, view } from "martlet";

interface Item {
  name: string;
  items?: Item[];
}

const FILES: Item[] = [
  {
    name: "Documents",
    items: [{ name: "Letters", items: [{ name: "Landlord.txt" }, { name: "Bank.txt" }] }, { name: "Budget.csv" }],
  },
  { name: "Pictures", items: [{ name: "Harbour.jpg" }, { name: "Orchard.jpg" }] },
  { name: "Notes.txt" },
];

export const Outline = view(() =>
  List(FILES, { id: "name", children: "items" }, ({ name, items }) =>
    Label(name, { systemImage: items ? "folder" : "doc" }),
  ),
);

const rows = (...names: string[]) => ForEach(names, (name) => Text(name));

export const DisclosureGroups = view(() =>
  List(
    DisclosureGroup(
      "Fruit",
      DisclosureGroup("Citrus", rows("Lemon", "Lime", "Orange")),
      DisclosureGroup("Berries", rows("Blackberry", "Gooseberry")),
    ),
    DisclosureGroup("Vegetables", rows("Leek", "Parsnip")),
  ),
);
