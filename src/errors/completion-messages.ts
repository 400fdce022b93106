/** The English texts of `argclass/completion`. */
export const completionEnglish = {};
