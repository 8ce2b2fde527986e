import { Font, ForEach, HStack, Image, LabeledContent, List, Section, Text, view } from "martlet";

const SKIES = {
  Sunny: { systemName: "sun.max.fill", color: "orange" },
  Cloudy: { systemName: "cloud.fill", color: "gray" },
  Rain: { systemName: "cloud.rain.fill", color: "blue" },
  Snow: { systemName: "snowflake", color: "cyan" },
} as const;

interface Forecast {
  city: string;
  region: string;
  sky: keyof typeof SKIES;
  degrees: number;
}

const FORECASTS: Forecast[] = [
  { city: "Lisbon", region: "Europe", sky: "Sunny", degrees: 19 },
  { city: "Bergen", region: "Europe", sky: "Rain", degrees: 7 },
  { city: "Tallinn", region: "Europe", sky: "Snow", degrees: -3 },
  { city: "Osaka", region: "Asia", sky: "Cloudy", degrees: 11 },
  { city: "Chennai", region: "Asia", sky: "Sunny", degrees: 30 },
  { city: "Quito", region: "Americas", sky: "Rain", degrees: 15 },
  { city: "Halifax", region: "Americas", sky: "Snow", degrees: -6 },
];

const WeatherRow = view(({ city, sky, degrees }: Forecast) =>
  HStack(
    { spacing: 12 },
    Image({ systemName: SKIES[sky].systemName })
      .foregroundStyle(SKIES[sky].color)
      .font(Font.system({ size: 20 }))
      .frame({ width: 28 })
      .accessibilityLabel(sky),
    LabeledContent(city, { value: `${degrees}°` }),
  ),
);

export const WeatherList = view(() => List(FORECASTS, { id: "city" }, WeatherRow).listStyle("plain"));

export const GroupedSections = view(() =>
  List(["Europe", "Asia", "Americas"], (region) => {
    const forecasts = FORECASTS.filter((forecast) => forecast.region === region);
    return Section(
      region,
      { footer: Text(`${forecasts.length} cities`) },
      ForEach(forecasts, { id: "city" }, WeatherRow),
    );
  }).listStyle("grouped"),
);
