import { Cell, Component, nodeOf, onDispose, view, type Content, type View } from "martlet/core";
import { hasContent } from "../../common/content.js";
import { download } from "../../common/elements.js";
import { systemImage } from "../../images/system-image.js";
import { labelView } from "../../text/label-layout.js";
import { phrase } from "../../text/phrase.js";
import { plainString, Text, type TextContent } from "../../text/text.js";
import { button } from "../button/button.js";
import { labelOf, parseArguments, type LabelOptions } from "../shared/arguments.js";

/** What can be shared: text, an address or a file. */
export type ShareItem = string | URL | File;

/** How a share sheet heads what is shared. */
export interface SharePreview {
  readonly title: TextContent | Text;
}

/** Gives a share sheet its title. A browser chooses the picture itself. */
export function SharePreview(title: TextContent | Text): SharePreview {
  return { title };
}

/** Labelled arguments of `ShareLink`. */
export type ShareLinkOptions = LabelOptions & {
  /** The subject, where the receiver has one, as an email does. */
  readonly subject?: TextContent | Text;
  /** The title, where there is no subject. */
  readonly preview?: SharePreview;
  /** Text to send along with the items. */
  readonly message?: TextContent | Text;
} & ({ readonly item: ShareItem } | { readonly items: readonly ShareItem[] });

type ShareProps = Pick<ShareLinkOptions, "subject" | "message"> & {
  readonly items: readonly ShareItem[];
  readonly label: Content;
};

const CONFIRMATION_MS = 2000;

const ShareButton = /* @__PURE__ */ view(
  class ShareLink extends Component<ShareProps> {
    private readonly hasCopied = new Cell("hasCopied", false);
    private timer: ReturnType<typeof setTimeout> | undefined;

    constructor() {
      super();
      onDispose(this, () => clearTimeout(this.timer));
    }

    get body(): View {
      const label = this.hasCopied.get()
        ? labelView(Text(phrase`Copied`), systemImage("checkmark", ""))
        : this.props.label;
      return button({ action: () => this.share(), attributes: { "aria-live": "polite" } }, label);
    }

    private async share(): Promise<void> {
      const { items, subject, message } = this.props;
      const { environment } = nodeOf(this);
      const files = items.filter((item) => item instanceof File);
      const url = items.find((item) => item instanceof URL);
      const words = items.filter((item) => item !== url && !(item instanceof File)).map(String);
      const text = [...(message ? [plainString(message, environment)] : []), ...words].join("\n") || undefined;
      const title = subject && plainString(subject, environment);
      const data: ShareData = { title, text, url: url?.href, ...(files.length > 0 && { files }) };
      if (navigator.canShare?.(data)) {
        return navigator.share(data).catch((error: Error) => {
          // That is how the browser says that the person closed the share sheet.
          if (error.name !== "AbortError") throw error;
        });
      }
      files.forEach(download);
      if (files.length === items.length) return;
      await navigator.clipboard.writeText([text, url?.href].filter(Boolean).join("\n"));
      this.hasCopied.set(true);
      clearTimeout(this.timer);
      this.timer = setTimeout(() => this.hasCopied.set(false), CONFIRMATION_MS);
    }
  },
);

/** A button that opens the system's share sheet. Where there is none, it copies text and downloads files. */
export function ShareLink(title: TextContent, options: ShareLinkOptions): View;
export function ShareLink(options: ShareLinkOptions, ...label: Content[]): View;
export function ShareLink(...args: unknown[]): View {
  const parsed = parseArguments<Omit<ShareProps, "label"> & { item: ShareItem; preview: SharePreview }>(args);
  const { item, items = item === undefined ? [] : [item], preview, subject = preview?.title, message } = parsed.options;
  const given = parsed.title === undefined || parsed.options.systemImage ? labelOf(parsed, parsed.content) : undefined;
  const label = hasContent(given)
    ? given
    : labelView(Text(parsed.title ?? phrase`Share…`), systemImage("square.and.arrow.up", ""));
  return ShareButton({ items, subject, message, label });
}
