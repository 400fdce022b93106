/** The English texts of `argclass/files`. */
export const fileEnglish = {};
