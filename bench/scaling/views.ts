import { Color, ForEach, HStack, mount, observable, range, ScrollView, Text, view, VStack } from "martlet";
import { settled } from "martlet/testing";

const Row = view(({ cell }: { cell: { value: number } }) =>
  HStack(Text(`${cell.value}`).monospacedDigit(), Color.green.frame({ width: 10, height: 10 })).background(
    "systemFill",
  ),
);

let app: { unmount(): void } | undefined;
let cells: { value: number }[] = [];

Object.assign(globalThis, {
  /** Mounts this many rows, and returns the script time. */
  async mountRows(count: number): Promise<number> {
    cells = range(0, count).map(() => observable({ value: 1000 }));
    const start = performance.now();
    app = mount(ScrollView(VStack(ForEach(range(0, count), (index) => Row({ cell: cells[index] })))), document.body);
    const time = performance.now() - start;
    await settled();
    return time;
  },
  /** The script time of changing one value to another of the same size. Many are timed, as one is below the clock's grain. */
  async changeOne(): Promise<number> {
    const changes = 500;
    const start = performance.now();
    for (let count = 0; count < changes; count++) {
      cells[5].value = 1000 + ((cells[5].value + 1) % 1000);
      await Promise.resolve();
    }
    const time = (performance.now() - start) / changes;
    if (document.querySelectorAll("ml-text")[5].textContent !== `${cells[5].value}`)
      throw new Error("It was not drawn.");
    return time;
  },
  unmountRows(): void {
    app?.unmount();
    app = undefined;
    cells = [];
  },
});
