/** Currency signs, by their SF Symbols names without "sign". */
const CURRENCIES = {
  australiandollar: "A$",
  brazilianreal: "R$",
  cedi: "₵",
  cent: "¢",
  chineseyuanrenminbi: "¥",
  coloncurrency: "₡",
  cruzeiro: "₢",
  danishkrone: "kr",
  dollar: "$",
  dong: "₫",
  euro: "€",
  eurozone: "€",
  florin: "ƒ",
  franc: "₣",
  guarani: "₲",
  hryvnia: "₴",
  indianrupee: "₹",
  kip: "₭",
  lari: "₾",
  lira: "₤",
  malaysianringgit: "RM",
  manat: "₼",
  mill: "₥",
  naira: "₦",
  norwegiankrone: "kr",
  peruviansoles: "S/",
  peseta: "₧",
  peso: "₱",
  polishzloty: "zł",
  ruble: "₽",
  rupee: "₨",
  shekel: "₪",
  sheqel: "₪",
  singaporedollar: "S$",
  sterling: "£",
  swedishkrona: "kr",
  tenge: "₸",
  tugrik: "₮",
  turkishlira: "₺",
  won: "₩",
  yen: "¥",
  austral: "₳",
  bitcoin: "₿",
};

/** Names and recipes for letters, the numbers to 50 and currency signs. Their circles and squares are composed. */
export function letteredSymbols(): [string, string][] {
  const numbers = Array.from({ length: 51 }, (_, number) => String(number));
  const padded = numbers.slice(0, 10).map((digit) => `0${digit}`);
  const plain = [..."abcdefghijklmnopqrstuvwxyz".split(""), ...numbers, ...padded];
  return [
    ...plain.map((name): [string, string] => [name, `text:${name.toUpperCase()}`]),
    ...Object.entries(CURRENCIES).map(([name, sign]): [string, string] => [`${name}sign`, `text:${sign}`]),
  ];
}
