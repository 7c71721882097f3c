export const en = {
  "print.voucher": "Journal voucher",
  "print.certificate": "Withholding tax certificate",
  "journal.preparedBy": "Prepared by",
  "journal.checkedBy": "Checked by",
  "journal.approvedBy": "Approved by",
  "journal.payer": "Signed for the payer",
  "journal.certifies":
    "We certify that this tax was withheld from the amounts paid, and that these particulars are correct.",
  "journal.bothSides": "A line is a debit or a credit. Put the other on a line of its own.",
  "journal.unbalanced": "Debits and credits differ. Change the lines until the difference is zero.",
  "journal.taxDate": "Tax is withheld, so give its date.",
  "journal.paired": "This entry belongs to {source}. Cancel that, and it is reversed.",
  "journal.reversal": "Reverses {number}",
};
