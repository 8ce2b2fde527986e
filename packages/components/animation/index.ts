import "./geometry-group.js";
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
export { ContentTransition } from "./content-transition.js";
export { KeyframeAnimator, type KeyframeAnimatorOptions } from "./keyframe-animator.js";
export { PhaseAnimator, type PhaseAnimatorOptions } from "./phase-animator.js";
export { TimelineView, type TimelineViewContext } from "./timeline-view.js";
