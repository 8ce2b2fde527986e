import { Source } from "./tracking.js";

const FIRST_SWEEP = 64;

/** Sources by key, each made when it is first read. It keeps neither an object key nor an unread source for long. */
export class SourceTable {
  private byValue: Map<unknown, Source> | undefined = undefined;
  private byObject: WeakMap<object, Source> | undefined = undefined;
  private sweepAt = FIRST_SWEEP;

  /** Makes the running watcher depend on `key`. */
  track(key: unknown, label: PropertyKey): void {
    let source = this.find(key);
    if (!source) this.add(key, (source = new Source(label)));
    source.track();
  }

  /** The source of `key`, if it has been read. */
  find(key: unknown): Source | undefined {
    return typeof key === "object" && key !== null ? this.byObject?.get(key) : this.byValue?.get(key);
  }

  private add(key: unknown, source: Source): void {
    if (typeof key === "object" && key !== null) {
      (this.byObject ??= new WeakMap()).set(key, source);
      return;
    }
    const sources = (this.byValue ??= new Map<unknown, Source>());
    if (sources.size >= this.sweepAt) {
      for (const [oldKey, old] of sources) if (!old.subs) sources.delete(oldKey);
      this.sweepAt = Math.max(FIRST_SWEEP, sources.size * 2);
    }
    sources.set(key, source);
  }
}

const LONGEST_CHAIN = 8;

class PropertySource extends Source {
  constructor(
    key: PropertyKey,
    readonly next: PropertySource | undefined,
  ) {
    super(key);
  }
}

/** The sources of an object's properties. A row has a few, and a short chain is smaller and quicker than a Map. */
export class PropertySources {
  private chain: PropertySource | undefined = undefined;
  private overflow: SourceTable | undefined = undefined;

  /** Makes the running watcher depend on the property. Call it only while tracking. */
  trackProperty(key: PropertyKey): void {
    let length = 0;
    for (let source = this.chain; source; source = source.next, length++) {
      if (source.label === key) return source.track();
    }
    if (length < LONGEST_CHAIN) (this.chain = new PropertySource(key, this.chain)).track();
    else (this.overflow ??= new SourceTable()).track(key, key);
  }

  /** Tells the readers of the property. */
  propertyChanged(key: PropertyKey): void {
    for (let source = this.chain; source; source = source.next) {
      if (source.label === key) return source.changed();
    }
    this.overflow?.find(key)?.changed();
  }

  /** Whether any property has been read. */
  get hasPropertyReaders(): boolean {
    return this.chain !== undefined;
  }
}
