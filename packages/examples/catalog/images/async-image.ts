import { AsyncImage, Color, Font, HStack, Image, view, type AsyncImagePhase, type View } from "martlet";
import { captioned } from "../captioned.js";

function show(phase: AsyncImagePhase): View {
  if (phase.image) return phase.image.resizable().scaledToFill();
  const systemName = phase.error ? "photo.badge.exclamationmark" : "photo";
  return Color("secondarySystemFill").overlay(
    Image({ systemName })
      .font(Font.system({ size: 28 }))
      .foregroundStyle("secondary"),
  );
}

const card = (caption: string, url: URL | string | undefined): View =>
  captioned(caption, AsyncImage({ url }, show).frame({ width: 84, height: 84 }).cornerRadius(12));

export default view(() =>
  HStack(
    { spacing: 16 },
    card("Empty", undefined),
    card("Success", new URL("./lake.svg", import.meta.url)),
    card("Failure", "data:image/png;base64,AAAA"),
  ).padding(),
);
