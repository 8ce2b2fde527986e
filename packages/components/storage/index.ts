export { AppStorage, SceneStorage, type StorageDecorator } from "./decorators.js";
