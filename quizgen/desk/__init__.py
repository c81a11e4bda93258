"""The marking desk: local web pages on which people settle all that the machine cannot."""
