/** The English texts about values, slips and the process. */
export const processEnglish = {
  cannotWrite: (reason: string): string => `cannot write the output: ${reason}`,
  withheld: (parameter: string): string => `${parameter} caused an error, whose text may hold a secret`,
  writeApart: (option: string): string => `Write them apart: '${option}' cannot share a word.`,
};
