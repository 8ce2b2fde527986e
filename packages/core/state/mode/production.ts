/** What `#development` resolves to under the `production` export condition. */
export const DEVELOPMENT: boolean = false;
