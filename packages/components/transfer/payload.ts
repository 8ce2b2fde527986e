import { conforms, type UTType } from "./content-type.js";

/** What can be dragged. Text, URLs and files reach other apps too; any other object only this page. */
export type Transferable = string | number | object;

/** What a destination takes: `String`, `Number`, `URL`, `File`, one of your classes, or `Object` for plain data. */
export type TransferType = abstract new (...args: never[]) => unknown;

/** The items that a {@link TransferType} stands for. */
export type TransferItem<Type extends TransferType> = Type extends StringConstructor
  ? string
  : Type extends NumberConstructor
    ? number
    : InstanceType<Type>;

/** One thing in a drag. Browsers hide a foreign item's `value` and `name` until it is dropped. */
export interface DraggedItem {
  readonly type: string;
  readonly name?: string;
  readonly isFile?: boolean;
  readonly value?: Transferable;
}

/** Marks a drag as ours, since its payload stays in memory with its identity and its methods. */
const OWN_FORMAT = "application/x-martlet-item";
let carried: { token: string; item: DraggedItem } | undefined;

function describe(value: Transferable): DraggedItem {
  if (value instanceof File) return { type: value.type, name: value.name, isFile: true, value };
  if (value instanceof URL) return { type: "text/uri-list", name: "", value };
  return { type: typeof value === "object" ? "application/json" : "text/plain", name: "", value };
}

export function beginCarrying(value: Transferable, transfer: DataTransfer): void {
  carried = { token: `${OWN_FORMAT}-${Math.random().toString(36).slice(2)}`, item: describe(value) };
  transfer.clearData();
  transfer.setData(carried.token, "1");
  if (value instanceof File) transfer.items.add(value);
  else if (value instanceof URL) for (const type of ["text/uri-list", "text/plain"]) transfer.setData(type, value.href);
  else if (typeof value !== "object") transfer.setData("text/plain", String(value));
}

export function endCarrying(): void {
  carried = undefined;
}

export function itemsOf(transfer: DataTransfer, isDropped: boolean): DraggedItem[] {
  if (carried && transfer.types.includes(carried.token)) return [carried.item];
  const files = [...transfer.items].filter((item) => item.kind === "file");
  const items: DraggedItem[] = isDropped
    ? [...transfer.files].map(describe)
    : files.map(({ type }) => ({ type, isFile: true }));
  for (const type of ["text/uri-list", "text/plain"]) {
    if (!transfer.types.includes(type)) continue;
    if (!isDropped) items.push({ type, name: "" });
    else if (type === "text/plain") items.push(describe(transfer.getData(type)));
    else items.push(...urlsIn(transfer.getData(type)).map(describe));
  }
  return items;
}

/** Script URLs are left out: an app is likely to put what was dropped into a link. */
function urlsIn(list: string): URL[] {
  const urls = list.split(/\r?\n/).flatMap((line) => (URL.canParse(line) ? new URL(line) : []));
  return urls.filter(({ protocol }) => !/^(javascript|vbscript|data):$/.test(protocol));
}

export function isOfType({ type, isFile, value }: DraggedItem, wanted: TransferType): boolean {
  const kind: unknown = wanted;
  if (value === undefined) {
    return isFile ? kind === File || kind === Blob : kind === (type === "text/plain" ? String : URL);
  }
  if (kind === Object) return typeof value === "object" && !isFile && !(value instanceof URL);
  return Object(value) instanceof wanted;
}

export function isOfContentType(item: DraggedItem, types: readonly UTType[]): boolean {
  // A link is no text file, and only a file has a file URL.
  const fits = (type: UTType): boolean =>
    type === "fileURL"
      ? item.isFile === true
      : conforms(item, [type]) && !(type === "text" && item.type === "text/uri-list");
  return types.some(fits);
}
