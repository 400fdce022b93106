/** The environment of this process, less whatever would change colours and widths. */
export const PLAIN_ENV = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(FORCE_COLOR|NO_COLOR|COLUMNS|NODE_OPTIONS)$/.test(name)),
);
