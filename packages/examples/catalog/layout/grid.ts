import { Capsule, Divider, ForEach, Grid, GridRow, Text, view } from "martlet";

const SIGHTINGS = [
  { id: "Swift", count: 128 },
  { id: "Swallow", count: 74 },
  { id: "House martin", count: 41 },
  { id: "Kestrel", count: 6 },
];

export default view(() =>
  Grid(
    { alignment: "leading", horizontalSpacing: 16, verticalSpacing: 10 },
    GridRow(Text("Bird"), Text("Sightings").gridCellColumns(2)).font("headline"),
    Divider().gridCellUnsizedAxes("horizontal"),
    ForEach(SIGHTINGS, ({ id, count }) =>
      GridRow(
        Text(id),
        Text(`${count}`).monospacedDigit().foregroundStyle("secondary").gridColumnAlignment("trailing"),
        Capsule().fill("teal").frame({ width: count, height: 8 }),
      ),
    ),
  )
    .padding()
    .background("secondarySystemBackground")
    .cornerRadius(16)
    .dynamicTypeSize([undefined, "xLarge"]),
);
