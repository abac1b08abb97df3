"""What the XML formats share: a safe streaming parser, languages, inline markup and escaping."""
