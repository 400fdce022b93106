/** The English texts of `argclass/agents`. */
export const agentsEnglish = {};
