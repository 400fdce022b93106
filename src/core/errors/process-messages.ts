/** The English texts about values, slips and the process. */
export const processEnglish = {};
