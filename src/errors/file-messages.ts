/** The English texts of `argclass/files`. */
export const fileEnglish = {
  // Why a path is refused. The path itself is named by the message that these go into.
  noSuchFile: 'no such file',
  noSuchFolder: 'no such folder',
  noParentFolder: 'its folder does not exist',
  notAFile: 'expected a file, not a folder',
  notAFolder: 'expected a folder, not a file',
  emptyPath: 'expected a path',
  permissionDenied: 'permission denied',
  systemRefusal: (code: string): string => `the system refuses it (${code})`,
  noMatchingFile: 'no file matches',

  // Why a file cannot be read
  notText: (line: number, encoding: string): string =>
    `line ${line} is not valid ${encoding} text; save the file as UTF-8`,
  tooLarge: (mebibytes: number): string => `more than ${mebibytes} MiB to read`,
  stdinUsedUp: 'standard input can be read only once',
};
