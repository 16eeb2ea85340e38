"""What every method is written with: units, typed input, expressions and the sheet."""
