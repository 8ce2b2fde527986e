import { AsyncImage, Color, HStack, Image, Text, VStack, view, type AsyncImagePhase, type View } from "martlet";

function show(phase: AsyncImagePhase): View {
  if (phase.image) return phase.image.resizable().scaledToFill();
  const systemName = phase.error ? "photo.badge.exclamationmark" : "photo";
  return Color("secondarySystemFill").overlay(Image({ systemName }).font("title").foregroundStyle("secondary"));
}

const card = (caption: string, url: URL | string | undefined): View =>
  VStack(
    { spacing: 8 },
    AsyncImage({ url }, show).frame({ width: 100, height: 100 }).cornerRadius(12),
    Text(caption).font("caption").foregroundStyle("secondary"),
  );

export default view(() =>
  HStack(
    { spacing: 16 },
    card("Empty", undefined),
    card("Success", new URL("./lake.svg", import.meta.url)),
    card("Failure", "data:image/png;base64,AAAA"),
  ).padding(),
);
