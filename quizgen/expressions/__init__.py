"""The formula language: parsing, units, evaluation and printing as TeX."""
