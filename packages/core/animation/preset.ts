/**
 * Swift has both `.easeInOut` and `.easeInOut(duration:)`. This makes one name serve as both: a function that is
 * also the value it returns when called with nothing.
 */
export function callablePreset<Make extends () => object>(make: Make): ReturnType<Make> & Make {
  const value = make();
  Object.setPrototypeOf(make, Object.getPrototypeOf(value) as object);
  return Object.assign(make, value) as ReturnType<Make> & Make;
}
