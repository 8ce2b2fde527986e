import { Group, View, wrap } from "martlet/core";
import type { Binding, Content, Environment, Page, Placer, Proposed, Size, Surface } from "martlet/core";
import { Form } from "../../lists/list.js";
import { withBarSettings } from "../../navigation/bars/modifiers.js";
import { dismissKey } from "../../navigation/dismiss.js";
import { NavigationLink } from "../../navigation/stack/navigation-link.js";
import { withForegroundStyle } from "../../paint/style.js";
import { Spacer } from "../../stacks/spacer.js";
import { HStack } from "../../stacks/stacks.js";
import { lineLimitKey } from "../../text/text-environment.js";
import { TextView, type Text } from "../../text/text.js";
import { control } from "../shared/control.js";
import { labelsHiddenKey } from "../shared/environment.js";
import { naming, withHiddenLabel } from "../shared/label.js";
import { SelectedOptionBox } from "./choice-box.js";
import { LIST_LAYOUTS, OptionListBox } from "./option-list-box.js";
import { RadioBox } from "./radio-box.js";

/** What a picker is made of. */
export interface PickerProps {
  readonly selection: Binding<unknown>;
  readonly label: Content;
  readonly options: Content;
}

/** Shows the selected option, and no other. */
class SelectedBox extends SelectedOptionBox {
  protected override optionEnvironment(environment: Environment): Environment {
    return withForegroundStyle(environment, "secondaryLabel").with(lineLimitKey, 1);
  }

  protected override measure(width: Proposed): Size {
    return this.selected?.sizeThatFits(width, undefined) ?? { width: 0, height: 0 };
  }

  protected override arrange(size: Size, width: Proposed, _height: Proposed, place: Placer): void {
    for (const option of this.drawnChildren()) place(option, 0, 0, size, width, undefined);
  }

  override createElement(page: Page): HTMLElement {
    return page.createGroup();
  }

  override draw(_surface: Surface): void {
    this.checkSelection();
  }
}

/** Goes back once an option is clicked, or on Return. The arrow keys also click a radio button, but with no count. */
class ReturningListBox extends OptionListBox {
  override createElement(page: Page): HTMLElement {
    const element = super.createElement(page);
    const goBack = (): void => this.run(this.environment.get(dismissKey));
    element.addEventListener("click", (event) => {
      if (event.detail > 0 && event.target instanceof HTMLInputElement) goBack();
    });
    element.addEventListener("keydown", (event) => {
      if (event.key !== "Enter") return;
      event.preventDefault();
      goBack();
    });
    return element;
  }
}

const OptionsScreen = /* @__PURE__ */ control<PickerProps>("Picker", ({ selection, label, options }, scope) => {
  const radios = wrap(Group(options), RadioBox, LIST_LAYOUTS.inline);
  const list = new View(ReturningListBox, { ...naming(scope, label), value: selection, kind: "inline" }, radios);
  const form = Form(withHiddenLabel(scope, label, list).listRowInsets("vertical", 0));
  return withBarSettings(form, { title: label instanceof TextView ? (label as Text) : undefined, titleMode: "inline" });
});

/** A link that shows the selection, and pushes a screen of the options. */
export const LinkPicker: (props: PickerProps) => View = /* @__PURE__ */ control<PickerProps>(
  "PickerLink",
  (props, { id, read }) => {
    const selected = new View(SelectedBox, { id, labelledBy: undefined, value: props.selection }, props.options);
    const label = !read(labelsHiddenKey) && [props.label, Spacer()];
    return NavigationLink({ destination: () => OptionsScreen(props) }, HStack(label, selected));
  },
);
