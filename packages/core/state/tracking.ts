import { createReactiveSystem, type Link, type ReactiveNode } from "alien-signals/system";

// The graph has two layers, sources and watchers, with no derived nodes between them. So only the library's
// link bookkeeping is needed: it reuses links from run to run, and allocates nothing for a repeated read.
const { link, unlink } = /* @__PURE__ */ createReactiveSystem({ update: () => false, notify() {}, unwatched() {} });

let running: Watcher | undefined;
let runs = 0;

/** Whoever is told when something that a {@link Watcher} read has changed. */
export interface WatcherOwner {
  /** Called during the write, so it should only take note. */
  sourceChanged(source: Source): void;
  /** Called when the watched function itself writes state, which a body must not do. */
  wroteWhileRunning?(source: Source): void;
}

/** One thing that can be read and changed: a `@State` field, a model's property, an array's length. */
export class Source {
  /** @internal */ subs: Link | undefined = undefined;
  /** @internal */ subsTail: Link | undefined = undefined;

  /** @param label What messages call it. */
  constructor(readonly label: PropertyKey) {}

  /** Whether any watcher depends on this. */
  get isWatched(): boolean {
    return this.subs !== undefined;
  }

  /** Records that the running watcher, if there is one, depends on this. */
  track(): void {
    if (running) link(this as unknown as ReactiveNode, running as unknown as ReactiveNode, running.version);
  }

  /** Tells every watcher that depends on this, except the one that is writing. */
  changed(): void {
    const writer = running;
    writer?.owner.wroteWhileRunning?.(this);
    for (let edge = this.subs; edge;) {
      const watcher = edge.sub as unknown as Watcher;
      edge = edge.nextSub;
      if (watcher !== writer) watcher.owner.sourceChanged(this);
    }
  }
}

/** Runs a function, remembers the sources that it read, and tells its owner when one of them changes. */
export class Watcher {
  /** @internal */ deps: Link | undefined = undefined;
  /** @internal */ depsTail: Link | undefined = undefined;
  /** @internal */ version = 0;

  constructor(readonly owner: WatcherOwner) {}

  /** Calls `read(argument)`. What it reads replaces the earlier dependencies, even if it throws. */
  run<T>(read: () => T): T;
  run<T, A>(read: (argument: A) => T, argument: A): T;
  run<T, A>(read: (argument?: A) => T, argument?: A): T {
    const outer = setRunning(this);
    this.version = ++runs;
    this.depsTail = undefined;
    try {
      return read(argument);
    } finally {
      setRunning(outer);
      this.dropUnread();
    }
  }

  /** Forgets every dependency. The watcher can be run again. */
  stop(): void {
    this.depsTail = undefined;
    this.dropUnread();
  }

  private dropUnread(): void {
    let edge = this.depsTail ? this.depsTail.nextDep : this.deps;
    while (edge) edge = unlink(edge);
  }
}

function setRunning(watcher: Watcher | undefined): Watcher | undefined {
  const outer = running;
  running = watcher;
  return outer;
}

/** Whether reads are being recorded. Sources that are made on demand need not exist before they are. */
export function isTracking(): boolean {
  return running !== undefined;
}

/** Calls `read` without recording what it reads. */
export function untracked<T>(read: () => T): T {
  const outer = setRunning(undefined);
  try {
    return read();
  } finally {
    setRunning(outer);
  }
}

/** A source that holds its value, as it is: the value's own fields are not observed. */
export class Cell<T> extends Source {
  constructor(
    label: PropertyKey,
    private value: T,
  ) {
    super(label);
  }

  /** The value; the running watcher now depends on it. */
  get(): T {
    this.track();
    return this.value;
  }

  /** The value, with no dependency recorded. */
  peek(): T {
    return this.value;
  }

  /** Replaces the value, and tells watchers if it differs. */
  set(value: T): void {
    if (Object.is(value, this.value)) return;
    this.value = value;
    this.changed();
  }
}
