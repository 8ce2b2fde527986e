import { Angle, Capsule, Circle, TimelineSchedule, TimelineView, view, ZStack, type ShapeStyle } from "martlet";
import type { View } from "martlet";

const hand = (turns: number, length: number, width: number, style: ShapeStyle): View =>
  Capsule()
    .fill(style)
    .frame({ width, height: length })
    .offset({ y: -length / 2 })
    .rotationEffect(Angle({ degrees: turns * 360 }));

const everySecond = TimelineSchedule.periodic({ from: new Date(0), by: 1 });

export default view(() =>
  TimelineView(everySecond, ({ date }) => {
    const seconds = date.getHours() * 3600 + date.getMinutes() * 60 + date.getSeconds();
    return ZStack(
      Circle().fill("quaternarySystemFill"),
      hand(seconds / 43_200, 55, 7, "primary"),
      hand(seconds / 3600, 85, 5, "primary"),
      hand(seconds / 60, 95, 2, "orange").animation("bouncy", { value: seconds }),
      Circle().fill("orange").frame({ width: 12, height: 12 }),
    ).frame({ width: 220, height: 220 });
  }),
);
