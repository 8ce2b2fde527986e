/** False under the `production` export condition, so that bundlers drop the checks and messages it guards. */
export const DEVELOPMENT: boolean = true;
