/** The English texts of `argclass/completion`. */
export const completionEnglish = {
  completionCommand: 'Print a script that adds Tab completion to a shell',
};
