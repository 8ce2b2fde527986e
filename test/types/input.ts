import { $, DragGesture, Text } from "martlet";

const model = { isFocused: false, field: undefined as "name" | "email" | undefined, offset: 0 };

Text("A").focused($(model).isFocused).focused($(model).field, { equals: "name" });
// @ts-expect-error: a value where a binding is due
Text("A").focused(model.isFocused);
// @ts-expect-error: not one of the state's values
Text("A").focused($(model).field, { equals: "phone" });
// @ts-expect-error: an unknown trait
Text("A").accessibilityAddTraits("button");
// @ts-expect-error: an unknown modifier key
Text("A").keyboardShortcut("s", { modifiers: "cmd" });
// @ts-expect-error: a key handler says whether it used the key
Text("A").onKeyPress(() => {});

Text("A").gesture(DragGesture().updating($(model).offset, (drag) => drag.translation.width));
// @ts-expect-error: the body returns the state's type
DragGesture().updating($(model).offset, (drag) => drag.translation);

Text("A").dropDestination({ for: URL }, (urls) => urls[0].hostname);
// @ts-expect-error: the items are strings
Text("A").dropDestination({ for: String }, (texts) => texts[0].hostname);
