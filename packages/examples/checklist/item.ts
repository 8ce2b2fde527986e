export interface Item {
  readonly id: string;
  name: string;
  isChecked: boolean;
}

// Not `crypto.randomUUID`, which a page has only over HTTPS or on localhost.
export const newItem = (name = ""): Item => ({ id: `${Date.now()}-${Math.random()}`, name, isChecked: false });
