/** The English texts of `argclass/prompt`. */
export const promptEnglish = {
  question: (parameter: string, description: string): string =>
    description ? `${description} (${parameter}):` : `${parameter}:`,
  whichOne: 'Which of these will you give?',
  alternative: (parameter: string, description: string): string =>
    description ? `${description} (${parameter})` : parameter,
  answerNeeded: 'an answer is needed',
  hiddenInput: '[hidden]',
  pickOne: 'Arrow keys move, Enter picks',
  pickSeveral: 'Arrow keys move, Space marks, Enter ends',
  yes: 'yes',
  no: 'no',
};
