export const en = {
  "journal.bothSides": "A line is a debit or a credit. Put the other on a line of its own.",
  "journal.unbalanced": "Debits and credits differ. Change the lines until the difference is zero.",
  "journal.taxDate": "Tax is withheld, so give its date.",
  "journal.paired": "This entry belongs to {source}. Cancel that, and it is reversed.",
  "journal.reversal": "Reverses {number}",
};
