// Runs in the page: the same 500 squares sprung to and fro, by Martlet and by the `motion` package.
import { Animation, Color, ForEach, mount, observable, range, withAnimation, ZStack } from "martlet";
import { animate } from "motion";

const COUNT = 500;
const SPRING = { stiffness: 158, damping: 17.6 };

const home = (index: number): { x: number; y: number } => ({ x: (index % 25) * 16, y: Math.floor(index / 25) * 16 });
const shift = (index: number, isAway: boolean): number => (isAway ? 200 + (index % 7) * 20 : 0);

/** Shows the squares in an element, and returns the function that springs them away or home. */
type Scene = (host: HTMLElement) => (isAway: boolean) => void;

const byMartlet: Scene = (host) => {
  const state = observable({ isAway: false });
  const spring = Animation.spring({
    response: (2 * Math.PI) / Math.sqrt(SPRING.stiffness),
    dampingFraction: SPRING.damping / (2 * Math.sqrt(SPRING.stiffness)),
  });
  const square = (index: number) =>
    Color.blue
      .frame({ width: 12, height: 12 })
      .offset({ x: home(index).x + shift(index, state.isAway), y: home(index).y });
  mount(ZStack(ForEach(range(0, COUNT), square)).frame({ width: 800, height: 400, alignment: "topLeading" }), host);
  return (isAway) => withAnimation(spring, () => void (state.isAway = isAway));
};

function byMotion(keyframesFor: (x: number) => { x: number } | { transform: string }): Scene {
  return (host) => {
    const squares = Array.from({ length: COUNT }, (_, index) => {
      const square = host.appendChild(document.createElement("div"));
      const { x, y } = home(index);
      const place = { position: "absolute", left: `${x}px`, top: `${y}px`, transform: "translateX(0px)" };
      Object.assign(square.style, place, { width: "12px", height: "12px", background: "#08f" });
      return square;
    });
    return (isAway) =>
      squares.forEach((square, index) =>
        animate(square, keyframesFor(shift(index, isAway)), { type: "spring", ...SPRING }),
      );
  };
}

/** `motion` steps `x` from script, and hands a whole `transform` to the browser. */
const scenes = {
  Martlet: byMartlet,
  "motion, x": byMotion((x) => ({ x })),
  "motion, transform": byMotion((x) => ({ transform: `translateX(${x}px)` })),
};

const wait = (milliseconds: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, milliseconds));
const players = new Map<string, { host: HTMLElement; send: (isAway: boolean) => void }>();

/** Springs a scene away, interrupts it to send it home, and lets it rest. Gives the number of frames shown. */
async function play(name: keyof typeof scenes): Promise<number> {
  let player = players.get(name);
  if (!player) {
    const host = document.body.appendChild(document.createElement("div"));
    players.set(name, (player = { host, send: scenes[name](host) }));
  }
  for (const { host } of players.values()) host.style.visibility = host === player.host ? "" : "hidden";
  let frames = 0;
  let request = requestAnimationFrame(function count() {
    frames++;
    request = requestAnimationFrame(count);
  });
  const { send } = player;
  // From timers, since the browser's count of script time leaves out what runs after an await.
  setTimeout(() => {
    send(true);
    setTimeout(() => send(false), 400);
  });
  await wait(2000);
  cancelAnimationFrame(request);
  return frames;
}

Object.assign(globalThis, { play, sceneNames: Object.keys(scenes) });
