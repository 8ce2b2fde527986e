import { GeometryReader, modifier, ScrollView } from "martlet";

/** Centres a demo in its window, and scrolls once it has outgrown that. */
export const Page = modifier((content) =>
  GeometryReader(({ size }) => ScrollView(content.padding().frame({ maxWidth: Infinity, minHeight: size.height }))),
);

/** Keeps a form to a width that is easy to read. */
export const FormPage = modifier((form) =>
  form.frame({ maxWidth: 600 }).frame({ maxWidth: Infinity }).background("systemGroupedBackground"),
);
