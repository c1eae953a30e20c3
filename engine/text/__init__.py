"""Reading the short texts that users type: lists of numbers and bracketed terms."""
