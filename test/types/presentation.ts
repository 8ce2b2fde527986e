import { $, ActionSheet, Alert, Button, observable, PresentationDetent, Text } from "martlet";

const model = observable({
  shows: false,
  name: "",
  fruit: undefined as { id: number; name: string } | undefined,
  detent: PresentationDetent.medium,
  error: null as Error | null,
});
const isPresented = $(model).shows;
const page = Text("Page");

page.sheet({ isPresented }, Text("A"), () => Text("B"));
page.sheet({ item: $(model).fruit, onDismiss: () => {} }, (fruit) => Text(fruit.name));
page.popover({ isPresented, arrowEdge: "top" }, () => Text("A").presentationCompactAdaptation("popover"));
page.presentationDetents(["medium", PresentationDetent.fraction(0.3)], { selection: $(model).detent });
page.alert("A", { isPresented, message: () => Text("B") }, () => [Button("C", () => {})]);
page.alert("A", { isPresented, presenting: model.fruit, message: (fruit) => Text(fruit.name) }, (fruit) =>
  Button(fruit.name, () => {}),
);
page.alert({ isPresented, error: model.error, message: (error) => Text(error.name) });
page.alert({ isPresented }, () =>
  Alert({ title: Text("A"), dismissButton: Alert.Button.default(Text("OK"), () => {}) }),
);
page.alert({ item: $(model).fruit }, (fruit) => Alert({ title: Text(fruit.name) }));
page.actionSheet({ isPresented }, () => ActionSheet({ title: Text("A"), buttons: [ActionSheet.Button.cancel()] }));
page.confirmationDialog(
  "A",
  { isPresented, titleVisibility: "visible" },
  Button("B", () => {}),
);

// @ts-expect-error A value is no binding.
page.sheet({ isPresented: true }, () => Text("A"));
// @ts-expect-error The flag is a boolean.
page.alert("A", { isPresented: $(model).name });
// @ts-expect-error The item has no such field.
page.sheet({ item: $(model).fruit }, (fruit) => Text(fruit.colour));
// @ts-expect-error There is no such detent.
page.presentationDetents(["half"]);
// @ts-expect-error Without a title, the content is an Alert.
page.alert({ isPresented }, () => Text("A"));
