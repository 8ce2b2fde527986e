import { AsyncImage, HStack, Image, mount, observable, Text, view } from "martlet";
import { settled } from "martlet/testing";

const state = observable({ names: [], url: undefined });
const Row = view(() =>
  HStack(
    state.names.map((systemName) => Image({ systemName })),
    AsyncImage({ url: state.url }, (phase) => Text(phase.kind)),
  ),
);
mount(Row(), document.body);
Object.assign(window, { state, settled });
