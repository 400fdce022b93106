/** The English texts of `argclass/docs`. */
export const manualEnglish = {
  // Headings of a manual. The manual-page look puts them in capitals.
  manualName: 'Name',
  manualSynopsis: 'Synopsis',
  manualDescription: 'Description',
};
