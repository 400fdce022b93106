/** The English texts of `argclass/external`. */
export const externalEnglish = {};
