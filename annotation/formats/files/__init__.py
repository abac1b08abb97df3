"""From bytes to text: archives, encodings and the names of files."""
