export { DEVELOPMENT } from "#development";
export { describeValue, MartletError, reportUncaught, warnOnce } from "./state/diagnostics.js";
export { Cell, isTracking, Source, untracked, Watcher, type WatcherOwner } from "./state/tracking.js";
export { ValueType } from "./state/value-type.js";
export { Angle, radiansOf, type AngleLike } from "./layout/angle.js";
export {
  $,
  type BindingFactory,
  type BindingPaths,
  elementBinding,
  interceptWrites,
  isBinding,
} from "./state/binding.js";
export { requireAccessor } from "./state/decorators.js";
export { equalValues, sameInput } from "./state/equality.js";
export { disposeState, ObservedObject, onDispose, State, StateObject, stateOf } from "./state/fields.js";
export { Observable, observable, ObservableObject, ObservationIgnored, Published } from "./state/observable.js";
export { isObserved, observe, rawOf, readElements } from "./state/observe.js";
export { publisher } from "./state/publisher.js";
export { snapshot } from "./state/snapshot.js";
export { attachGesture, cancelGestures, type GestureAttachment } from "./gesture/arbiter.js";
export type { ExclusiveGestureValue, SequenceGestureValue, SimultaneousGestureValue } from "./gesture/composition.js";
export type { GestureOwner } from "./gesture/contest.js";
export { CONTROL_SELECTOR, isInnermostControl } from "./gesture/controls.js";
export { DragGesture, type DragGestureValue, type DragOptions, type DragStart } from "./gesture/drag.js";
export { localConverter, type Converter } from "./gesture/geometry.js";
export { checkAmount, checkGesture, Gesture, GestureNeeds } from "./gesture/gesture.js";
export { focusedElement, isComposing, isTextEntry } from "./gesture/keys.js";
export { LongPressGesture, type LongPressOptions } from "./gesture/long-press.js";
export { PinchGesture, type PinchValue } from "./gesture/pinch.js";
export type { GesturePriority, GestureSpace } from "./gesture/recognizer.js";
export { SharedListeners } from "./gesture/shared-listeners.js";
export { SpatialTapGesture, TapGesture, type SpatialTapGestureValue } from "./gesture/tap.js";
export { AnimatedNumber, type AnimateOptions } from "./animation/animated-number.js";
export {
  Animation,
  isAnimation,
  resolveAnimation,
  type AnimationLike,
  type AnimationName,
} from "./animation/animation.js";
export { checkedPositive, checkedSeconds } from "./animation/checks.js";
export { atClockTime, clockDate, clockTime, onEveryFrame, type FrameCallback } from "./animation/clock.js";
export { resolveSpring, Spring, type SpringName, type SpringOptions } from "./animation/spring.js";
export { resolveCurve, UnitCurve, type UnitCurveName } from "./animation/unit-curve.js";
export { AnimatablePair, numbersOf, withNumbers } from "./animation/vector.js";
export { caseOf } from "./state/cases.js";
export { Component, ComponentNode, nodeOf, view } from "./view/component.js";
export type { ComponentClass, ComponentDefinition, ViewFunction } from "./view/component.js";
export { Environment, EnvironmentObject, type EnvironmentDecorator } from "./view/environment-modifiers.js";
export { EnvironmentKey, type ModelClass } from "./view/environment.js";
export { ForEach, ForEachNode, RowNode, type BindingOfArray, type ForEachOptions } from "./view/for-each.js";
export { AnyView, EmptyView, Group, IdNode } from "./view/group.js";
export { Host, type EffectKind, type ErrorHandler } from "./view/host.js";
export { AppearanceNode, ValueWatchingNode, type Publisher } from "./view/lifecycle.js";
export { modifier, type ModifierFunction, type ViewModifier } from "./view/modifier.js";
export { TransparentNode, ViewNode } from "./view/node.js";
export { preferenceIn, PreferenceKey, PreferenceNode, PreferenceReaderNode } from "./view/preference.js";
export { IntegerRange, range } from "./view/range.js";
export { keyOf, RowData, type IdPath } from "./view/row-data.js";
export { Deferred, ScopeNode } from "./view/scope.js";
export { Alignment, Guide, Guides, HorizontalAlignment, VerticalAlignment } from "./layout/alignment.js";
export { defaultGuideValue, dimensionsOf, guideNamed, guidesOf } from "./layout/alignment.js";
export { horizontalGuide, verticalGuide } from "./layout/alignment.js";
export type { AlignmentID, GuideName, ViewDimensions } from "./layout/alignment.js";
export { Box, type Placer, type TraitKey } from "./layout/box.js";
export { Arrangement, ContainerBox, type Parent } from "./layout/container.js";
export { EdgeInsets, fillProposal, hasAxis, insetsOn, shrink, UnitPoint } from "./layout/geometry.js";
export { sharedSize, ZERO_INSETS, ZERO_SIZE } from "./layout/geometry.js";
export type { Axis, AxisSet, Edge, EdgeSet, HorizontalEdge, VerticalEdge, Visibility } from "./layout/geometry.js";
export type { Point, Proposed, ProposedViewSize, Rect, Size } from "./layout/geometry.js";
export { asColumn, asLayers } from "./layout/implicit.js";
export { LayoutHost } from "./layout/layout-host.js";
export { OffscreenHost } from "./layout/offscreen.js";
export { frameOf, mirroredFor, NO_SAFE_AREA, safeAreaOf, type SafeRegion } from "./layout/position.js";
export { DEFAULT_GAP, gapBetween, NO_EDGE, PLAIN_SPACING, unitedSpacing } from "./layout/spacing.js";
export { ZERO_EDGE, ZERO_SPACING, type EdgeSpacing, type Spacing } from "./layout/spacing.js";
export { LayeredArrangement, LinearArrangement, placeAligned } from "./layout/stack-arrangement.js";
export { LayerBox } from "./layout/window.js";
export {
  boxesOf,
  innermost,
  isSingle,
  membersOf,
  withTrait,
  wrap,
  WrapperBox,
  type WrapperType,
} from "./layout/wrapper.js";
export { App, WindowGroup, type Scene } from "./render/app.js";
export { restack, Z_INDEX } from "./render/stacking.js";
export { ElementWrapperBox } from "./render/identifier.js";
export { checkBeforeSettling, pendingLoads, trackLoading } from "./render/loading.js";
export type { Vector } from "./render/motion.js";
export { mount, type MountedView, type MountOptions } from "./render/mount.js";
export { Page, pageOf, pages } from "./render/page.js";
export { Surface, surfaceOf, type StyleChannel } from "./render/surface.js";
export { builtNow, closureOf, isOptions, splitContent, splitOptions, splitViews } from "./view/arguments.js";
export type { Closure, ContentOption } from "./view/arguments.js";
export { BODY_SIZES, isRightToLeft, systemKeys } from "./view/system-keys.js";
// Modules that add to `View` and `EnvironmentValues` merge with them only through `export *`.
export * from "./view/view.js";
export * from "./view/environment-values.js";
export type { Animatable } from "./animation/animatable.js";
export { Binding } from "./animation/binding.js";
// For code that is in every app, such as a named key's default: `Binding` brings the animation engine with it.
export { Binding as PlainBinding } from "./state/binding.js";
export { currentTransaction } from "./animation/current-transaction.js";
export { Transaction, type AnimationCompletionCriteria, type TransactionOptions } from "./animation/transaction.js";
export { AnyTransition, type Transition, type TransitionLike, type TransitionPhase } from "./animation/transition.js";
export { withAnimation, withTransaction, type WithAnimationOptions } from "./animation/with-animation.js";
import "./animation/modifiers.js";
export { logicalDurationOf } from "./animation/animator.js";
export type { MatchedGeometryOptions } from "./animation/matched-geometry.js";
export { Namespace } from "./animation/namespace.js";
export { callablePreset } from "./animation/preset.js";
export { transactionFor } from "./animation/scope.js";
import "./animation/matched-geometry.js";
export { wrapMember } from "./layout/wrapper.js";
export { FlowPage } from "./render/flow-page.js";
export { previewing } from "./render/previewing.js";
import "./view/equatable.js";
export type { ObservableObjectPublisher } from "./state/object-will-change.js";
export { withComputed } from "./state/plain-data.js";
export type { EditActions } from "./view/for-each.js";
