import { Box, membersOf, type Placer, type Proposed, type Rect, type Size } from "martlet/core";
import { buttonTrait, type ButtonBox } from "../../controls/button/button-box.js";

const PADDING = 16;
const GAP = 8;

/** The slots of an alert's content. The last two hold the buttons that it adds where the app's leave no way out. */
const [HEADER, ACTIONS, OK, CANCEL] = [0, 1, 2, 3];

const buttonOf = (box: Box): ButtonBox | undefined => box.trait(buttonTrait);
const roleOf = (box: Box): string | undefined => buttonOf(box)?.props.role;
const cancels = (box: Box): boolean => roleOf(box) === "cancel" || roleOf(box) === "close";

/** Lays out an alert: its header, then its fields, then its buttons, of which two stand side by side if they fit. */
export class AlertBox extends Box<{ readonly isConfirmation: boolean }> {
  private shown: readonly Box[] = [];

  private membersIn(slot: number): Box[] {
    return membersOf(this.childNodes[slot]);
  }

  /** The buttons that show, with the one that cancels last. */
  private get buttonMembers(): Box[] {
    const given = this.membersIn(ACTIONS).filter(buttonOf);
    const { isConfirmation } = this.props;
    if (given.some(cancels)) return [...given.filter((box) => !cancels(box)), ...given.filter(cancels)];
    if (isConfirmation || given.some((box) => roleOf(box) === "destructive"))
      return [...given, ...this.membersIn(CANCEL)];
    return given.length > 0 ? given : this.membersIn(OK);
  }

  /** The button that Escape presses: the one that cancels, or the only one unless that would submit a field. */
  get cancelButton(): ButtonBox | undefined {
    const buttons = this.buttonMembers;
    const member = buttons.length === 1 && this.membersIn(ACTIONS).length <= 1 ? buttons[0] : buttons.find(cancels);
    return member && buttonOf(member);
  }

  /** The button that Enter presses. It never destroys anything. */
  get defaultButton(): ButtonBox | undefined {
    const buttons = this.buttonMembers;
    const member = buttons.find((box) => roleOf(box) === "confirm") ?? buttons.find((box) => !roleOf(box));
    return member && buttonOf(member);
  }

  private frames(width: number): Map<Box, Rect> {
    const frames = new Map<Box, Rect>();
    const inner = Math.max(0, width - 2 * PADDING);
    let y = PADDING;
    const addRow = (boxes: Box[], after: number): void => {
      const each = (inner - GAP * (boxes.length - 1)) / boxes.length;
      const sizes = boxes.map((box) => box.sizeThatFits(each, undefined));
      boxes.forEach((box, at) => frames.set(box, { x: PADDING + at * (each + GAP), y, ...sizes[at] }));
      y += Math.max(...sizes.map((size) => size.height)) + after;
    };
    for (const header of this.membersIn(HEADER)) addRow([header], 2 * GAP);
    const fields = this.membersIn(ACTIONS).filter((box) => !buttonOf(box));
    for (const field of fields) addRow([field], field === fields.at(-1) ? 2 * GAP : GAP);
    const buttons = this.buttonMembers;
    const fitsHalf = (box: Box): boolean => box.sizeThatFits(undefined, undefined).width <= (inner - GAP) / 2;
    if (buttons.length === 2 && !this.props.isConfirmation && buttons.every(fitsHalf)) {
      addRow(cancels(buttons[1]) ? buttons.reverse() : buttons, GAP);
    } else {
      for (const button of buttons) addRow([button], GAP);
    }
    return frames;
  }

  protected override measure(width: Proposed = 0): Size {
    // Reading the children is what makes this their layout parent.
    if (this.children.length === 0) return { width, height: 0 };
    const bottoms = [...this.frames(width).values()].map((frame) => frame.y + frame.height);
    return { width, height: Math.max(0, ...bottoms) + PADDING };
  }

  protected override arrange(size: Size, _width: Proposed, _height: Proposed, place: Placer): void {
    const frames = this.frames(size.width);
    for (const [box, { x, y, width, height }] of frames) place(box, x, y, { width, height }, width, undefined);
    const shown = [...frames.keys()];
    if (shown.length === this.shown.length && shown.every((box, at) => box === this.shown[at])) return;
    this.shown = shown;
    this.drawnChildrenChanged();
  }

  override drawnChildren(): readonly Box[] {
    return this.shown;
  }

  override definesGuide(): boolean {
    return false;
  }
}
