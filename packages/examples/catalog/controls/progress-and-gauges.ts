import { Gauge, HStack, ProgressView, Text, VStack, view, type GaugeStyleName, type View } from "martlet";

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
  ).gaugeStyle(style);

export default view(() =>
  VStack(
    { spacing: 24 },
    HStack(
      { spacing: 32 },
      ProgressView(),
      ProgressView("Loading").controlSize("large"),
      ProgressView({ value: 0.7 }).progressViewStyle("circular"),
    ),
    ProgressView("Uploading", { value: 3, total: 8, currentValueLabel: Text("3 of 8 photos") }),
    ProgressView().progressViewStyle("linear"),
    gauge("linearCapacity").tint("green"),
    gauge("accessoryLinearCapacity"),
    gauge("accessoryLinear").tint("orange"),
    HStack({ spacing: 32 }, gauge("accessoryCircular").tint("pink"), gauge("accessoryCircularCapacity")),
  )
    .padding()
    .frame({ maxWidth: 420 }),
);
