// Runs in the page: the same particles, drawn by hand and by Martlet, a few frames of each in turn.
import { Canvas, Color, mount, observable, Path } from "martlet";

const COUNT = 5000;
const SIZE = { width: 800, height: 600 };
const COLORS = ["#ff383c", "#ff8d28", "#34c759", "#00c0e8", "#0088ff", "#cb30e0"] as const;

const particles = Array.from({ length: COUNT }, (_, index) => ({
  orbit: 10 + 280 * Math.sqrt(index / COUNT),
  phase: index * 2.39996,
  speed: 0.2 + (index % 17) / 40,
  radius: 1 + (index % 5) / 2,
  opacity: 0.4 + (index % 7) / 12,
  color: index % COLORS.length,
}));

/** Shows the particles in an element, and returns the function that moves them to a time. */
type Scene = (host: HTMLElement) => (time: number) => void;

const byHand: Scene = (host) => {
  const canvas = host.appendChild(document.createElement("canvas"));
  canvas.width = SIZE.width * devicePixelRatio;
  canvas.height = SIZE.height * devicePixelRatio;
  canvas.style.width = `${SIZE.width}px`;
  const context = canvas.getContext("2d")!;
  context.scale(devicePixelRatio, devicePixelRatio);
  return (time) => {
    context.clearRect(0, 0, SIZE.width, SIZE.height);
    for (const { orbit, phase, speed, radius, opacity, color } of particles) {
      const angle = phase + time * speed;
      context.globalAlpha = opacity;
      context.fillStyle = COLORS[color];
      context.beginPath();
      context.arc(400 + orbit * Math.cos(angle), 300 + orbit * Math.sin(angle), radius, 0, 2 * Math.PI);
      context.fill();
    }
  };
};

const byMartlet: Scene = (host) => {
  const state = observable({ time: 0 });
  const colors = COLORS.map((hex) => Color(hex));
  const canvas = Canvas((context) => {
    const { time } = state;
    for (const { orbit, phase, speed, radius, opacity, color } of particles) {
      const angle = phase + time * speed;
      const x = 400 + orbit * Math.cos(angle) - radius;
      const y = 300 + orbit * Math.sin(angle) - radius;
      context.opacity = opacity;
      context.fill(Path({ ellipseIn: { x, y, width: 2 * radius, height: 2 * radius } }), { with: colors[color] });
    }
  });
  mount(canvas.frame(SIZE), host);
  return (time) => (state.time = time);
};

/** What one frame took on the main thread, in milliseconds: its script, and that with the browser's drawing. */
export interface FrameCost {
  script: number;
  frame: number;
}

async function timeFrame(step: (time: number) => void): Promise<FrameCost> {
  const time = await new Promise(requestAnimationFrame);
  const start = performance.now();
  step(time / 1000);
  // Martlet draws in a microtask that is ahead of this one.
  await Promise.resolve();
  const script = performance.now() - start;
  // A message posted now is delivered once the browser has rendered the frame.
  const { port1, port2 } = new MessageChannel();
  await new Promise((resolve) => {
    port1.onmessage = resolve;
    port2.postMessage(undefined);
  });
  return { script, frame: performance.now() - start };
}

async function measure(rounds: number): Promise<FrameCost[][]> {
  const steps = [byHand, byMartlet].map((scene) => scene(document.body.appendChild(document.createElement("div"))));
  const costs: FrameCost[][] = [[], []];
  for (let round = -5; round < rounds; round++) {
    for (const [index, step] of steps.entries()) {
      for (let frame = 0; frame < 6; frame++) {
        const cost = await timeFrame(step);
        // The first rounds warm up, and the first frame of a turn still pays for the other scene.
        if (round >= 0 && frame > 0) costs[index].push(cost);
      }
    }
  }
  return costs;
}

Object.assign(globalThis, { measure });
