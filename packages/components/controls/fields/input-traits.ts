import { caseOf, extendView, type Environment, type EnvironmentKey, type View } from "martlet/core";

/** Each keyboard's `inputmode`. */
const KEYBOARDS = {
  default: "text",
  asciiCapable: "text",
  alphabet: "text",
  numbersAndPunctuation: "text",
  namePhonePad: "text",
  twitter: "text",
  URL: "url",
  numberPad: "numeric",
  asciiCapableNumberPad: "numeric",
  decimalPad: "decimal",
  phonePad: "tel",
  emailAddress: "email",
  webSearch: "search",
};

/** Each kind of content's `autocomplete`. */
const CONTENT_TYPES = {
  name: "name",
  namePrefix: "honorific-prefix",
  givenName: "given-name",
  middleName: "additional-name",
  familyName: "family-name",
  nameSuffix: "honorific-suffix",
  nickname: "nickname",
  jobTitle: "organization-title",
  organizationName: "organization",
  location: "street-address",
  fullStreetAddress: "street-address",
  streetAddressLine1: "address-line1",
  streetAddressLine2: "address-line2",
  addressCity: "address-level2",
  addressState: "address-level1",
  sublocality: "address-level3",
  countryName: "country-name",
  postalCode: "postal-code",
  telephoneNumber: "tel",
  emailAddress: "email",
  URL: "url",
  birthdate: "bday",
  birthdateDay: "bday-day",
  birthdateMonth: "bday-month",
  birthdateYear: "bday-year",
  creditCardNumber: "cc-number",
  creditCardName: "cc-name",
  creditCardExpiration: "cc-exp",
  creditCardSecurityCode: "cc-csc",
  username: "username",
  password: "current-password",
  newPassword: "new-password",
  oneTimeCode: "one-time-code",
};

/** Each label's `enterkeyhint`. The web has fewer, so some share one. */
const SUBMIT_LABELS = {
  return: "enter",
  done: "done",
  go: "go",
  join: "go",
  route: "go",
  send: "send",
  search: "search",
  next: "next",
  continue: "next",
};

const CAPITALIZATIONS = { never: "none", words: "words", sentences: "sentences", characters: "characters" };

/** The on-screen keyboard for a field. */
export type UIKeyboardType = keyof typeof KEYBOARDS;
/** What a field is for, so that the browser can fill it in. */
export type UITextContentType = keyof typeof CONTENT_TYPES;
/** What the on-screen keyboard's Enter key says. */
export type SubmitLabel = keyof typeof SUBMIT_LABELS;
/** Which letters the on-screen keyboard makes capitals. */
export type TextInputAutocapitalization = keyof typeof CAPITALIZATIONS;

type AttributeKey = EnvironmentKey<string | undefined>;

const inputModeKey: AttributeKey = { defaultValue: undefined };
const autocompleteKey: AttributeKey = { defaultValue: undefined };
const enterKeyHintKey: AttributeKey = { defaultValue: undefined };
export const autocapitalizeKey: AttributeKey = { defaultValue: undefined };
export const autocorrectKey: AttributeKey = { defaultValue: undefined };

/** The attributes that the modifiers around a native field give it. */
export function inputAttributes(environment: Environment): Record<string, string | undefined> {
  const autocorrect = environment.get(autocorrectKey);
  return {
    inputmode: environment.get(inputModeKey),
    autocomplete: environment.get(autocompleteKey),
    enterkeyhint: environment.get(enterKeyHintKey),
    autocapitalize: environment.get(autocapitalizeKey),
    autocorrect,
    spellcheck: autocorrect && String(autocorrect === "on"),
  };
}

declare module "martlet/core" {
  interface View {
    /** Picks the on-screen keyboard of the fields inside. */
    keyboardType(type: UIKeyboardType): View;
    /** Says what the fields inside are for, so that browsers and password managers can fill them in. */
    textContentType(type: UITextContentType | null | undefined): View;
    /** Sets what the on-screen keyboard's Enter key says. */
    submitLabel(label: SubmitLabel): View;
    /** Sets which letters the on-screen keyboard makes capitals. */
    textInputAutocapitalization(style: TextInputAutocapitalization | null | undefined): View;
    /** Turns off automatic correction and spell checking. */
    autocorrectionDisabled(disabled?: boolean): View;
  }
}

extendView({
  keyboardType(type): View {
    return this.environment(inputModeKey, caseOf(KEYBOARDS, type, "keyboard type"));
  },
  textContentType(type): View {
    return this.environment(autocompleteKey, type ? caseOf(CONTENT_TYPES, type, "text content type") : undefined);
  },
  submitLabel(label): View {
    return this.environment(enterKeyHintKey, caseOf(SUBMIT_LABELS, label, "submit label"));
  },
  textInputAutocapitalization(style): View {
    return this.environment(autocapitalizeKey, style ? caseOf(CAPITALIZATIONS, style, "capitalization") : undefined);
  },
  autocorrectionDisabled(disabled = true): View {
    return this.environment(autocorrectKey, disabled ? "off" : "on");
  },
});
