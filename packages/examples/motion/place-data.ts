import { Color } from "martlet";

export const places = [
  { id: "Mountains", symbol: "mountain.2.fill", color: Color.indigo, note: "Thin air, long views and an early start." },
  { id: "Forest", symbol: "leaf.fill", color: Color.green, note: "Soft paths, and shade for the whole afternoon." },
  { id: "Beach", symbol: "sun.max.fill", color: Color.orange, note: "Warm sand, cold water and nothing to do." },
  { id: "Night Sky", symbol: "moon.stars.fill", color: Color.purple, note: "Far from town, with a flask of tea." },
];

export type Place = (typeof places)[number];
