"""What realizations aim for: a histogram, and local means."""
