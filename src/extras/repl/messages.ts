/** The English texts of `argclass/repl`. */
export const replEnglish = {};
