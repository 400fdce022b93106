/** The English texts of `argclass/docs`. */
export const manualEnglish = {};
