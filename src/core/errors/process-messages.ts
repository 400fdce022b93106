/** The English texts of the runtime, the value types and the guesses at a slip. */
export const processEnglish = {
  cannotWrite: (reason: string): string => `cannot write the output: ${reason}`,
};
