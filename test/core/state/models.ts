import { Observable, ObservableObject, ObservationIgnored, Published } from "martlet/core";

@Observable
export class Cart {
  static #made = 0;
  static shared = new Cart();
  static get made() {
    return Cart.#count();
  }
  static #count() {
    return Cart.#made;
  }
  static sample() {
    return new Cart(Cart.shared.name);
  }

  items: number[] = [];
  coupon?: string;
  @ObservationIgnored cache: number[] = [];
  @ObservationIgnored handle?: number;
  #secret = 1;
  add = (price: number) => this.items.push(price);
  rename: (name: string) => void;

  constructor(public name = "cart") {
    Cart.#made++;
    this.rename = (next) => (this.name = next);
  }

  get total() {
    return this.items.reduce((sum, price) => sum + price, 0);
  }

  nextSecret() {
    return ++this.#secret;
  }
}

@Observable
export class GiftCart extends Cart {
  override name = "gift";
  note = "";
  @ObservationIgnored draft = {};

  constructor() {
    super();
    this.add(this.total + 1);
  }
}

export class Legacy extends ObservableObject {
  @Published plain = [1];
  @Published accessor marked = [1];
  @Published optional?: number;
  unmarked = 1;
}
