export { KeyframeTimeline } from "./keyframe-timeline.js";
export {
  CubicKeyframe,
  KeyframeTrack,
  LinearKeyframe,
  MoveKeyframe,
  SpringKeyframe,
  type Keyframe,
  type Keyframes,
} from "./keyframes.js";
export { TimelineSchedule, type TimelineScheduleLike } from "./timeline-schedule.js";
