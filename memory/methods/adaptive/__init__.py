"""A link classifier that learns a team's conventions from its finished pairs."""
