export const en = {
  "sales.none": "No sales yet. They show here once an invoice is saved.",
  "invoice.credited": "The credit note {number} refers to this invoice. Cancel or delete that first.",
  "invoice.entry": "Sale to {customer}",
  "creditNote.entry": "Return from {customer}",
  "creditNote.notPosted": "Only a posted invoice can be credited.",
  "creditNote.notSold": "{product} is not on that invoice.",
  "creditNote.quantity": "Only {left} of {product} can still be returned.",
  "creditNote.value": "That credits more for {product} than is left of what it was sold for.",
  "creditNote.rate": "Use a rate that {product} has on the invoice.",
  "creditNote.total": "That credits more than is left of the invoice.",
  "creditNote.early": "Use a day on or after the invoice's date.",
};
