export { AppStorage, SceneStorage, type StorageDecorator } from "./decorators.js";
export { UserDefaults, type UserDefaultsLike } from "./user-defaults.js";
