import { Button, HStack, Image, Spacer, Text, view, type View } from "martlet";
import type { Item } from "./item.js";

/** It stops growing before the largest text does, to leave the row to the words. */
const symbol = (systemName: string): View =>
  Image({ systemName }).imageScale("large").dynamicTypeSize([undefined, "xxxLarge"]);

export const ItemRow = view(({ item, edit }: { item: Item; edit: () => void }) =>
  HStack(
    Button(
      { action: () => (item.isChecked = !item.isChecked) },
      symbol(item.isChecked ? "checkmark.circle.fill" : "circle")
        .foregroundStyle(item.isChecked ? "tint" : "tertiaryLabel")
        .accessibilityHidden(true),
      Text(item.name).foregroundStyle(item.isChecked ? "secondaryLabel" : "label"),
      Spacer(),
    ).accessibilityAddTraits(item.isChecked ? "isSelected" : []),
    Button({ action: edit }, symbol("info.circle"))
      .buttonStyle("borderless")
      .accessibilityLabel(`Details of ${item.name}`),
  ),
);
