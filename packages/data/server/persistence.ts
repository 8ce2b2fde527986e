import type { Document, Extension } from "@hocuspocus/server";
import type { UpdateTable } from "./update-table.js";

/** The close code for a fault of the server, from RFC 6455. Clients try again. */
const INTERNAL_ERROR = 1011;

/**
 * Writes each update as it is applied. Hocuspocus acknowledges an update right after applying it, so a client is
 * told "synced" only of what is on disk. Its own storage hooks run seconds later.
 */
export function persistence(table: UpdateTable, report: (message: string, cause: unknown) => void): Extension {
  const unwritten = new WeakMap<Document, Uint8Array[]>();

  const write = (document: Document): void => {
    const updates = unwritten.get(document) ?? [];
    try {
      for (; updates.length > 0; updates.shift()) table.append(document.name, updates[0]);
    } catch (cause) {
      report(`Could not write the store ${JSON.stringify(document.name)}`, cause);
      // Closing keeps the acknowledgement from going out, so clients still count their edits as unsent.
      for (const { webSocket } of document.getConnections()) webSocket.close(INTERNAL_ERROR);
    }
  };

  return {
    async onLoadDocument({ document }) {
      table.load(document.name, document);
      const updates: Uint8Array[] = [];
      unwritten.set(document, updates);
      document.on("update", (update: Uint8Array) => {
        updates.push(update);
        write(document);
      });
    },
    // An edit that is sent again is nothing new to the document, so it must not be acknowledged until this works.
    async beforeHandleMessage({ document }) {
      write(document);
    },
    async onChange({ documentName }) {
      try {
        table.mergeIfLong(documentName);
      } catch (cause) {
        report(`Could not compact the store ${JSON.stringify(documentName)}`, cause);
      }
    },
    async afterUnloadDocument({ documentName }) {
      table.forget(documentName);
    },
  };
}
