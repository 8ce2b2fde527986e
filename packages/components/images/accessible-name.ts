import { stemOf } from "./symbols/names.js";

/** What a symbol usually means, where its name describes only its look. Model-labelled. */
const MEANINGS: Record<string, string> = {
  "arrow.clockwise": "Refresh",
  "arrow.up.arrow.down": "Sort",
  "arrow.uturn.backward": "Undo",
  "arrow.uturn.forward": "Redo",
  bell: "Notifications",
  "chevron.backward": "Back",
  "chevron.forward": "Forward",
  "chevron.left": "Back",
  "chevron.right": "Forward",
  doc: "Document",
  "doc.on.doc": "Copy",
  ellipsis: "More",
  envelope: "Mail",
  exclamationmark: "Warning",
  gear: "Settings",
  gearshape: "Settings",
  house: "Home",
  "line.3.horizontal": "Menu",
  "line.3.horizontal.decrease": "Filter",
  magnifyingglass: "Search",
  mic: "Microphone",
  minus: "Remove",
  paperplane: "Send",
  pencil: "Edit",
  "person.crop": "Account",
  plus: "Add",
  questionmark: "Help",
  "square.and.arrow.down": "Download",
  "square.and.arrow.up": "Share",
  "square.and.pencil": "Compose",
  xmark: "Close",
};

/** What a screen reader says for a symbol that has no label: "Add" for "plus.circle.fill". */
export function spokenSymbolName(systemName: string): string {
  const name = systemName.slice(0, 100);
  const stem = stemOf(name);
  // A slash or a badge changes the meaning, and so is spoken. A circle round it does not.
  const rest = /\.(slash|badge.*)/.exec(name)?.[0].replace(".fill", "") ?? "";
  const words = ((Object.hasOwn(MEANINGS, stem) ? MEANINGS[stem] : stem) + rest).replaceAll(".", " ");
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** The same for a file: "turtle rock" for "/assets/turtle-rock@2x-B3kX9a_c.jpg". Inline data has no name. */
export function spokenFileName(url: string): string {
  if (/^\s*(data|blob):/i.test(url)) return "";
  const path = url.split(/[?#]/, 1)[0];
  const file = path.slice(path.lastIndexOf("/") + 1).slice(0, 200);
  return file
    .replace(/\.\w+$/, "")
    .replace(/-(?=.*[A-Z\d])[\w-]{8}$|@\dx/g, "")
    .replace(/(%20|[-_+])+/g, " ");
}
