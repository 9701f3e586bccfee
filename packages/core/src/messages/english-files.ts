/** The wording of the file checks. It stands apart, so that an app without them does not carry it. */
export const englishForFiles = {
  maximumFileSize: '{FileName} is too large. The limit is {MaxSize} {SizeUnit}.',
  fileType: '{FileName} is the wrong type of file. Accepted: {FileTypes}.',
};
