import { EnvironmentKey, PlainBinding, type Binding } from "martlet/core";

/** @deprecated Read `"dismiss"` and `"isPresented"` from the environment. */
export interface PresentationMode {
  readonly isPresented: boolean;
  dismiss(): void;
}

declare module "martlet/core" {
  interface EnvironmentValues {
    /** @deprecated Use `"dismiss"` and `"isPresented"`. */
    presentationMode: Binding<PresentationMode>;
  }
}

export const presentationModeKey = EnvironmentKey<Binding<PresentationMode>>({
  name: "presentationMode",
  defaultValue: /* @__PURE__ */ PlainBinding.constant<PresentationMode>({ isPresented: false, dismiss: () => {} }),
});
