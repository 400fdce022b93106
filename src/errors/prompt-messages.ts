/** The English texts of `argclass/prompt`. */
export const promptEnglish = {};
