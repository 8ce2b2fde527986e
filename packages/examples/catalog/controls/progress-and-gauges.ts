import { Form, Gauge, HStack, ProgressView, Section, Text, view, type GaugeStyleName, type View } from "martlet";
import { FormPage } from "../pages.js";

const gauge = (style: GaugeStyleName): View =>
  Gauge(
    {
      value: 72,
      in: [0, 100],
      currentValueLabel: Text("72"),
      minimumValueLabel: Text("0"),
      maximumValueLabel: Text("100"),
    },
    Text("Battery"),
  )
    .gaugeStyle(style)
    .padding("vertical", 6);

export default view(() =>
  Form(
    Section(
      "Progress",
      HStack(
        { spacing: 32 },
        ProgressView(),
        ProgressView("Loading").controlSize("large"),
        ProgressView({ value: 0.7 }).progressViewStyle("circular"),
      ).frame({ maxWidth: Infinity }),
      ProgressView("Uploading", { value: 3, total: 8, currentValueLabel: Text("3 of 8 photos") }),
      ProgressView().progressViewStyle("linear"),
    ),
    Section(
      "Gauges",
      gauge("linearCapacity").tint("green"),
      gauge("accessoryLinearCapacity"),
      gauge("accessoryLinear").tint("orange"),
      HStack({ spacing: 32 }, gauge("accessoryCircular").tint("pink"), gauge("accessoryCircularCapacity")).frame({
        maxWidth: Infinity,
      }),
    ),
  ).modifier(FormPage),
);
